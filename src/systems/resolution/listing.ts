export const RESOLUTION = {
  title: "Resolution",
  rules: ["UnitPropagate", "Decide", "Fail", "Backjump", "Learn", "Forget", "Restart"],
  engineRunsIn: "learning",
} as const;
