import { type ReactNode, useMemo } from "react";
import "./offsets.css";
import type { OffsetCertificate } from "../../../theories/offsets/certificate.ts";
import { Lit } from "../../notation/Lit.tsx";
import { useScene } from "../../session/store.ts";
import { ClaimPicker } from "../ClaimPicker.tsx";
import { lemmasOf } from "../claims.ts";
import { useClaim } from "../use-claim.ts";
import { ClassList, More, some } from "./ClassList.tsx";
import { classesOf } from "./classes.ts";
import { Explanation } from "./Explanation.tsx";

const MAX_DISEQUALITIES = 12;

export default function OffsetsView(): ReactNode {
  const scene = useScene();
  const { problem, state } = scene;
  const { classes, alone, disequalities } = useMemo(
    () => classesOf(problem, state.trail.literals()),
    [problem, state],
  );
  const { current, claims, claim, pick } = useClaim(scene);
  const certificates = claim
    ? lemmasOf(claim.proof).map(({ certificate }) => certificate as OffsetCertificate)
    : [];
  const inChain = new Set(
    certificates
      .flatMap(({ chains }) => chains)
      .flatMap(({ from, links }) => [from, ...links.map(({ to }) => to)]),
  );
  const isDenied = (literal: number): boolean => certificates.some(({ denied }) => denied === literal);

  return (
    <section className="offsets" aria-label="Congruence closure with offsets">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
      <section className="offsets-state" aria-label="What the trail says" tabIndex={0}>
        <header>
          <h3>Classes of terms at known distances</h3>
          {claims.length > (current.length > 0 ? 1 : 0) && (
            <ClaimPicker claims={claims} shown={claim} optional={current.length === 0} onPick={pick} />
          )}
        </header>
        <ClassList classes={classes} alone={alone} inChain={inChain} />
        {disequalities.length > 0 && (
          <div className="offsets-row">
            <h3>Must differ</h3>
            <ul className="offsets-apart" aria-label="Disequalities">
              {some(disequalities, MAX_DISEQUALITIES, isDenied).map((literal) => (
                <li key={literal} data-denied={isDenied(literal) || undefined}>
                  <Lit literal={literal} maxLength={40} />
                </li>
              ))}
              <More amount={disequalities.length - MAX_DISEQUALITIES} />
            </ul>
          </div>
        )}
      </section>
      {claim && <Explanation claim={claim} certificates={certificates} />}
    </section>
  );
}
