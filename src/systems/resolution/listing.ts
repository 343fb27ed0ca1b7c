export const RESOLUTION = {
  title: "Resolution",
  rules: ["Resolve", "Eliminate", "Delete"],
  engineRunsIn: "learning",
  propositional: true,
  hasTrail: false,
  // A pure literal has no reason, so a refutation cannot resolve on it.
  fixes: { pure: "off" },
} as const;
