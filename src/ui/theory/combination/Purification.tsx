import { Fragment, type ReactNode, useMemo, useState } from "react";
import { type PurificationStep, purificationOf } from "../../../encoding/purify.ts";
import { printTerm } from "../../../logic/print.ts";
import type { Problem } from "../../../logic/problem.ts";
import { groupBy } from "../../../theories/arrays/group.ts";
import type { Overview } from "../../../theories/combination/overview.ts";
import { Lit } from "../../notation/Lit.tsx";
import { More } from "../../result/More.tsx";
import { useDerivation } from "../../session/store.ts";
import { type MarkedText, textsOf } from "./replacement.ts";

const AT_A_TIME = 12;
const MAX_SHARED = 24;
const LIST = new Intl.ListFormat("en-GB");

function firstSteps(problem: Problem, atMost: number): PurificationStep[] {
  const steps: PurificationStep[] = [];
  for (const step of purificationOf(problem)) if (steps.push(step) === atMost) break;
  return steps;
}

// biome-ignore-start lint/suspicious/noArrayIndexKey: steps and parts of a text are known by their places
const Marked = ({ around, marked }: MarkedText): ReactNode => (
  <td className="math">
    {around.map((part, place) => (
      <Fragment key={place}>
        {place > 0 && <mark>{marked}</mark>}
        {part}
      </Fragment>
    ))}
  </td>
);

function Steps({ steps }: { readonly steps: readonly PurificationStep[] }): ReactNode {
  return (
    <table aria-label="Steps of purification">
      <thead>
        <tr className="label">
          <th scope="col">Step</th>
          <th scope="col">The literal</th>
          <th scope="col">becomes</th>
          <th scope="col">with the clause</th>
        </tr>
      </thead>
      <tbody>
        {steps.map((step, place) => {
          const [before, after] = textsOf(step);
          return (
            <tr key={place}>
              <th scope="row" className="label">
                {place + 1}
              </th>
              <Marked {...before} />
              <Marked {...after} />
              <td>
                <Lit literal={step.definition} maxLength={40} />
                {!step.isNew && <span className="label"> again</span>}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
// biome-ignore-end lint/suspicious/noArrayIndexKey: as above

export function Purification({
  overview: { shared, components },
}: {
  readonly overview: Overview;
}): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const [limit, setLimit] = useState(AT_A_TIME);
  const steps = useMemo(() => firstSteps(problem, limit + 1), [problem, limit]);
  const byUsers = groupBy(shared, ({ users }) =>
    LIST.format(components.filter(({ component }) => users.includes(component)).map(({ title }) => title)),
  );
  return (
    <div className="comb-purification">
      <p>
        <strong>Purification.</strong>{" "}
        {steps.length > 0
          ? "A subterm of another theory gets a new name, innermost first, until each literal belongs to one theory."
          : "No subterm needs a new name here."}
      </p>
      {steps.length > 0 && <Steps steps={steps.slice(0, limit)} />}
      {steps.length > limit && (
        <button type="button" className="bare link" onClick={() => setLimit(limit + AT_A_TIME)}>
          Folded to the first {limit} steps. Show more
        </button>
      )}
      {[...byUsers].map(([users, terms]) => (
        <section key={users} className="comb-arrangement" aria-label={`Shared by ${users}`}>
          <h3>Shared by {users}</h3>
          <ul>
            {terms.slice(0, MAX_SHARED).map(({ term }) => (
              <li key={term.id} className="math comb-class">
                {printTerm(term, 20)}
              </li>
            ))}
          </ul>
          <More total={terms.length} shown={MAX_SHARED} />
        </section>
      ))}
    </div>
  );
}
