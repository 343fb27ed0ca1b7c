export const CONFLICT_CLAUSE = {
  title: "CDCL with a conflict clause",
  rules: [
    "UnitPropagate",
    "PureLiteral",
    "Decide",
    "TheoryPropagate",
    "Conflict",
    "TheoryConflict",
    "Explain",
    "TheoryExplain",
    "Backjump",
    "Fail",
    "Learn",
    "Forget",
    "Restart",
  ],
  engineRunsIn: "full",
} as const;
