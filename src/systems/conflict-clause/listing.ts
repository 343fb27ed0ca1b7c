export const CONFLICT_CLAUSE = {
  title: "CDCL with a conflict clause",
  rules: ["UnitPropagate", "Decide", "Fail", "Backjump", "Learn", "Forget", "Restart"],
  engineRunsIn: "full",
} as const;
