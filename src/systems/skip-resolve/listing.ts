export const SKIP_RESOLVE = {
  title: "CDCL with Skip and Resolve",
  rules: ["UnitPropagate", "Decide", "Fail", "Backjump", "Learn", "Forget", "Restart"],
  engineRunsIn: "learning",
} as const;
