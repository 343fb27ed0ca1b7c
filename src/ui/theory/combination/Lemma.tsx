import type { ReactNode } from "react";
import "../difference/difference.css";
import "../euf/euf.css";
import "../simplex/simplex.css";
import type { CombinedCertificate } from "../../../theories/combination/certificate.ts";
import type { Origin } from "../../../theories/combination/overview.ts";
import { arithmeticOf } from "../../../theories/combination/pure-arithmetic.ts";
import { casesOf } from "../../../theories/difference/picture/sums.ts";
import { sumsOf } from "../../../theories/simplex/picture/sums.ts";
import { Lit } from "../../notation/Lit.tsx";
import { useScene } from "../../session/store.ts";
import { AxiomInstance } from "../arrays/AxiomInstance.tsx";
import type { Claim, TheoryLemma } from "../claims.ts";
import { Explanation as Cycles } from "../difference/Explanation.tsx";
import { Explanation as Chains } from "../euf/Explanation.tsx";
import { Certificate as Sums } from "../simplex/Certificate.tsx";
import { congruencesFor, withCertificate } from "./lemmas.ts";

interface Props {
  readonly claim: Claim;
  /** The claim's own lemma, or one of those that it is resolved from. */
  readonly lemma: TheoryLemma;
  readonly origin: Origin;
  /** In characters. */
  readonly room: number;
}

/** A single lemma has a single case, so there is none to choose. */
const noChoice = (): void => {};

function Role({ claim }: Pick<Props, "claim">): ReactNode {
  if (claim.kind === "inconsistent")
    return (
      <>
        <strong>Theory conflict.</strong> The trail makes an axiom false:
      </>
    );
  if (claim.kind === "propagated")
    return (
      <>
        <strong>T-Propagate.</strong> <Lit literal={claim.literal} /> follows by an axiom:
      </>
    );
  return (
    <>
      <strong>
        Lemma {claim.name}
        {claim.kind === "conflicting" && " is false in M"}.
      </strong>{" "}
      It is an instance of an axiom:
    </>
  );
}

/** A lemma's certificate, drawn as the view of its own theory draws it. */
export function Lemma({ claim, lemma, origin: { instance }, room }: Props): ReactNode {
  const { problem, derivation } = useScene();
  const certificate = lemma.certificate as CombinedCertificate;
  if (!("proof" in certificate))
    return (
      <section aria-label="Axiom instance">
        <p>
          <Role claim={claim} />
        </p>
        {instance && <AxiomInstance instance={instance} clause={lemma.clause} />}
      </section>
    );
  const own = withCertificate({ ...claim, proof: lemma }, certificate.proof);
  if (certificate.component === "euf") {
    const cases = congruencesFor(problem, own);
    return <Chains claim={own} cases={cases} lit={cases[0]} onLight={noChoice} />;
  }
  if (certificate.solver === "simplex") {
    const sums = sumsOf(problem, certificate.proof);
    return <Sums claim={own} sums={sums} room={room / sums.length} />;
  }
  const cases = casesOf(arithmeticOf(problem).problem, own, derivation.settings.edges);
  return <Cycles claim={own} cases={cases} shown={0} onShow={noChoice} />;
}
