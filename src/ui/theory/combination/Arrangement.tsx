import type { ReactNode } from "react";
import { count, printTerm } from "../../../logic/print.ts";
import type { Overview } from "../../../theories/combination/overview.ts";
import { Lit } from "../../notation/Lit.tsx";
import { More } from "../../result/More.tsx";
import { folded } from "../arrays/fold.ts";

const MAX_CLASSES = 10;
const MAX_MEMBERS = 5;
const MAX_APART = 4;

export function Arrangement({ arrangement: { classes, apart } }: Pick<Overview, "arrangement">): ReactNode {
  const shown = folded(classes, MAX_CLASSES, (members) => members.length > 1);
  return (
    <section className="comb-arrangement" aria-label="Arrangement">
      <h3 title="The classes of equal shared constants, and those kept apart. Any other pair is open.">
        Arrangement
      </h3>
      {classes.length === 0 && <span className="hint">The theories share no constant.</span>}
      <ul>
        {shown.map((members) => (
          <li key={members[0].id} className="math comb-class">
            {members
              .slice(0, MAX_MEMBERS)
              .map((term) => printTerm(term, 20))
              .join(" = ")}
            {members.length > MAX_MEMBERS && " = …"}
          </li>
        ))}
        {shown.length < classes.length && (
          <li className="hint">and {count(classes.length - shown.length, "more class", "more classes")}</li>
        )}
        {apart.slice(-MAX_APART).map(({ literal, left, right }) => (
          <li key={literal} className={left === right ? "fault" : undefined}>
            <Lit literal={literal} maxLength={24} />
            {left === right && <span className="unseen">, violated</span>}
          </li>
        ))}
      </ul>
      <More total={apart.length} shown={MAX_APART} />
    </section>
  );
}
