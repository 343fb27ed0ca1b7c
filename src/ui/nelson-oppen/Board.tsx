import type { ReactNode } from "react";
import { printTerm } from "../../logic/print.ts";
import type { Term } from "../../logic/term.ts";
import type { TheorySide } from "../../teaching/nelson-oppen/parts.ts";
import { type Move, opposite, type Trace } from "../../teaching/nelson-oppen/procedure.ts";
import type { Task } from "../../teaching/nelson-oppen/tasks.ts";
import { nameOf } from "../../teaching/nelson-oppen/words.ts";

const Literals = ({
  literals,
  lit,
}: {
  readonly literals: readonly Term[];
  readonly lit: readonly Term[];
}): ReactNode => (
  <ul className="exchange-literals">
    {literals.map((literal, index) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: a literal keeps its place while it is purified
      <li key={index} className="math" data-lit={lit.includes(literal) || undefined}>
        {printTerm(literal, 120)}
      </li>
    ))}
  </ul>
);

interface Props {
  readonly task: Task;
  readonly trace: Trace;
  readonly position: number;
}

function statusOf(side: TheorySide, move: Move): string | undefined {
  if (move.kind === "unsat") return move.side === side ? "no model" : undefined;
  if (move.kind === "pass") return move.from === side ? "has a model" : undefined;
  return move.kind === "check" || move.kind === "sat" ? "has a model" : undefined;
}

/** The conjunction while it is purified; then the two theories, and the equalities between them. */
export function Board({ task, trace: { parts, shared, moves }, position }: Props): ReactNode {
  const move = moves[position];
  if (move.kind === "purify")
    return (
      <section className="exchange-part" aria-label="Conjunction">
        <h3>All of these hold</h3>
        <Literals literals={move.literals} lit={move.naming?.changed ?? []} />
      </section>
    );
  const lit = "because" in move ? move.because : [];
  const passes = moves.slice(0, position + 1).filter((each) => each.kind === "pass");
  return (
    <>
      <div className="exchange-parts">
        {(["euf", "other"] as const).map((side) => (
          <section
            key={side}
            className="exchange-part"
            aria-label={nameOf(task, side)}
            data-status={statusOf(side, move)}
          >
            <h3>
              {nameOf(task, side)} <span className="exchange-status">{statusOf(side, move)}</span>
            </h3>
            {side === "other" && task.other.axiom && <p className="math">{task.other.axiom}</p>}
            <Literals literals={parts[side]} lit={lit} />
          </section>
        ))}
      </div>
      <p className="exchange-shared">
        Shared:{" "}
        {shared.length > 0 ? (
          <span className="math">{shared.map((each) => printTerm(each)).join(", ")}</span>
        ) : (
          "none"
        )}
      </p>
      <ol className="exchange-passes" aria-label="Equalities passed">
        {passes.map((pass) => (
          <li key={pass.equality.id} data-from={pass.from} aria-current={pass === move || undefined}>
            <span className="math" data-lit={lit.includes(pass.equality) || undefined}>
              {printTerm(pass.equality)}
            </span>
            <span className="unseen">{` from ${nameOf(task, pass.from)} to ${nameOf(task, opposite(pass.from))}`}</span>
          </li>
        ))}
      </ol>
      {move.kind === "sat" && move.failure && (
        <p className="exchange-stuck">
          Never passed:{" "}
          {move.failure.kind === "not convex" ? (
            <span className="math">
              {move.failure.disjunction.map((each) => printTerm(each)).join(" ∨ ")}
            </span>
          ) : (
            "how many elements there can be"
          )}
        </p>
      )}
    </>
  );
}
