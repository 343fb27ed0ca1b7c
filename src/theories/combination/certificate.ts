import type { DifferenceCertificate } from "../difference/certificate.ts";
import type { EufCertificate } from "../euf/certificate.ts";
import type { ArithmeticCertificate } from "../simplex/certificate.ts";
import type { Axiom } from "./axiom.ts";

export interface AxiomCertificate {
  readonly component: Axiom["component"];
  readonly axiom: string;
  /** By variable of the axiom: a term's id. */
  readonly terms: Readonly<Record<string, number>>;
}

/** Every lemma belongs to one component, and carries that component's own certificate. */
export type CombinedCertificate =
  | { readonly component: "euf"; readonly proof: EufCertificate }
  | { readonly component: "arithmetic"; readonly solver: "difference"; readonly proof: DifferenceCertificate }
  | { readonly component: "arithmetic"; readonly solver: "simplex"; readonly proof: ArithmeticCertificate }
  | AxiomCertificate;
