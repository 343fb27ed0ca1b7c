export { abstractDpll as resolution } from "../abstract-dpll/family.ts";
