import type { ReactNode } from "react";
import "./own-parts.css";
import type { OwnPart } from "../../systems/family.ts";
import { Schema, Sentence } from "../notation/Sentence.tsx";

/** What the system's state has beside M and N. */
export default function OwnParts({ parts }: { readonly parts: readonly OwnPart[] }): ReactNode {
  return (
    <dl className="own-parts">
      {parts.map(({ symbol, label, value, isConflict }) => (
        <div key={symbol} data-conflict={isConflict || undefined}>
          <dt>
            {label} <Schema>{symbol}</Schema>
          </dt>
          <dd>
            <Sentence phrase={value} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
