export const ABSTRACT_DPLL =
  "Nieuwenhuis, Oliveras and Tinelli, “Abstract DPLL and Abstract DPLL Modulo Theories”";
export const NIEUWENHUIS_OLIVERAS_2005 =
  "Nieuwenhuis and Oliveras, the BarcelogicTools overview of SAT and SMT decision procedures";
export const JACM =
  "Nieuwenhuis, Oliveras and Tinelli, “Solving SAT and SAT Modulo Theories”, Journal of the ACM, 2006";
export const UPC = "Oliveras and Rodríguez-Carbonell, Combinatorial Problem Solving, UPC";
export const CMU =
  "Fredrikson, “Lecture Notes on Satisfiability Modulo Theories”, Carnegie Mellon University, 2022";
export const SPLITTING_ON_DEMAND =
  "Barrett, Nieuwenhuis, Oliveras and Tinelli, “Splitting on Demand in SAT Modulo Theories”";
export const BARRETT_TINELLI = "Barrett and Tinelli, Handbook of Model Checking, chapter 11";
export const KRSTIC_GOEL = "Krstić and Goel, FroCoS 2007; the lectures of Tinelli and Barrett";
export const BLANCHETTE = "Blanchette, Fleury, Lammich and Weidenbach, Journal of Automated Reasoning, 2018";
export const DAVIS_PUTNAM = "Davis and Putnam, 1960";
export const OWN = "Written for Backjump";

export const lines = (...clauses: string[]): string => clauses.join("\n");

export const OPTIMISATION =
  "Nieuwenhuis and Oliveras, On SAT Modulo Theories and Optimization Problems (SAT 2006)";
