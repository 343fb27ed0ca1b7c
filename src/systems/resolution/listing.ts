export const RESOLUTION = {
  title: "Resolution",
  rules: ["Resolve", "Eliminate", "Delete"],
  engineRunsIn: "learning",
  hasTrail: false,
} as const;
