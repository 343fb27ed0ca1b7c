export const SKIP_RESOLVE = {
  title: "CDCL with Skip and Resolve",
  rules: ["UnitPropagate", "Decide", "Conflict", "Skip", "Resolve", "Backtrack", "Restart", "Forget"],
  engineRunsIn: "learning",
  propositional: true,
  fixes: {
    scheme: "first-uip",
    minimise: "no",
    levelZero: "keep",
    learn: "after",
    afterLearning: "jump",
    pure: "off",
  },
} as const;
