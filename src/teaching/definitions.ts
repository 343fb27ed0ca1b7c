import type { Derivation } from "../derivation/derivation.ts";

/** What stands between a made-up constant and its meaning. Under Plaisted–Greenbaum the two need not be equivalent. */
export const definingVerb = ({ source }: Pick<Derivation, "source">): string =>
  source?.encoding?.cnf === "plaisted-greenbaum" ? "names" : "stands for";
