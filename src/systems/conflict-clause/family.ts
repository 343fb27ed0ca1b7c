export { abstractDpll as conflictClause } from "../abstract-dpll/family.ts";
