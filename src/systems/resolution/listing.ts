export const RESOLUTION = {
  title: "Resolution",
  rules: ["Resolve", "Eliminate", "Delete"],
  engineRunsIn: "learning",
  propositional: true,
  hasTrail: false,
} as const;
