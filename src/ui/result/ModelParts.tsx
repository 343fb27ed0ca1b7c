import type { ReactNode } from "react";
import "./result.css";
import type { Literal } from "../../logic/clause.ts";
import { Lit } from "../notation/Lit.tsx";
import { More } from "./More.tsx";

export function LiteralList({
  literals,
  atMost,
}: {
  readonly literals: readonly Literal[];
  readonly atMost: number;
}): ReactNode {
  return (
    <p className="tokens">
      {literals.slice(0, atMost).map((literal) => (
        <span key={literal} className="token">
          <Lit literal={literal} maxLength={40} />{" "}
        </span>
      ))}
      <More total={literals.length} shown={atMost} />
    </p>
  );
}
