export { abstractDpll as skipResolve } from "../abstract-dpll/family.ts";
