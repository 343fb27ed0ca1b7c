import { type ReactNode, useEffect, useMemo, useRef } from "react";
import "./nelson-oppen.css";
import type { View } from "../../derivation/derivation.ts";
import { type Move, nelsonOppen, type Trace } from "../../teaching/nelson-oppen/procedure.ts";
import { DEMONSTRATIONS, type Task, taskFor } from "../../teaching/nelson-oppen/tasks.ts";
import { aboutMove } from "../../teaching/nelson-oppen/words.ts";
import { lendSteppingKeys } from "../session/keys.ts";
import { current, setView, useDerivation } from "../session/store.ts";
import { Board } from "./Board.tsx";

const PHASES: readonly (readonly [string, readonly Move["kind"][]])[] = [
  ["Purify", ["purify", "separate"]],
  ["Check each part", ["check"]],
  ["Pass equalities", ["pass"]],
  ["Answer", ["sat", "unsat", "gave up"]],
];

function Answer({ move }: { readonly move: Move }): ReactNode {
  if (move.kind !== "sat" && move.kind !== "unsat") return null;
  const isWrong = move.kind === "sat" && move.failure !== undefined;
  return (
    <div className="exchange-answers">
      <p data-wrong={isWrong || undefined}>
        {isWrong ? "The method fails: it says " : "The method says "}
        <strong>{isWrong ? <s>sat</s> : move.kind}</strong>
      </p>
      {isWrong && (
        <p>
          Right answer, by DPLL(T): <strong>unsat</strong>
        </p>
      )}
    </div>
  );
}

/** A link may name a move beyond the last. */
const positionIn = ({ moves }: Trace, { move = 0 }: View): number => Math.min(move, moves.length - 1);

function step(trace: Trace, by: 1 | -1): void {
  const move = positionIn(trace, current().view) + by;
  if (trace.moves[move]) setView({ move });
}

interface RunProps {
  readonly task: Task;
  readonly isDemonstration: boolean;
  readonly children: ReactNode;
}

function Run({ task, isDemonstration, children }: RunProps): ReactNode {
  const trace = useMemo(() => nelsonOppen(task), [task]);
  const position = useDerivation(({ view }) => positionIn(trace, view));
  useEffect(() => lendSteppingKeys((by) => step(trace, by)), [trace]);
  const move = trace.moves[position];
  const board = useRef<HTMLElement>(null);
  useEffect(() => {
    if (move.kind === "pass") board.current?.scrollTo({ top: board.current.scrollHeight });
  }, [move]);
  const button = (name: string, className: string, by: 1 | -1): ReactNode => (
    <button
      type="button"
      className={className}
      aria-disabled={!trace.moves[position + by]}
      onClick={() => step(trace, by)}
    >
      {name}
    </button>
  );
  return (
    <section className="exchange" aria-label="Nelson–Oppen procedure" data-move={move.kind}>
      <header>
        {children}
        {button("Previous move", "back", -1)}
        {button("Next move", "next strong", 1)}
      </header>
      {isDemonstration && (
        <p className="exchange-aside">This is a demonstration. The other panels show a different problem.</p>
      )}
      <ol className="exchange-phases" aria-label="Phases">
        {PHASES.map(([title, kinds]) => (
          <li key={title} aria-current={kinds.includes(move.kind) ? "step" : undefined}>
            {title}
          </li>
        ))}
      </ol>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
      <section ref={board} className="exchange-board" aria-label="Literals" tabIndex={0}>
        <Board task={task} trace={trace} position={position} />
      </section>
      <div className="exchange-words" aria-live="polite" aria-atomic>
        <Answer move={move} />
        <p>
          {aboutMove(move, task, trace).map((part, index) =>
            typeof part === "string" ? (
              part
            ) : (
              // biome-ignore lint/suspicious/noArrayIndexKey: the parts of a sentence have no identity but their place
              <span key={index} className="math">
                {part.formula}
              </span>
            ),
          )}
        </p>
      </div>
    </section>
  );
}

export default function NelsonOppenView(): ReactNode {
  const problem = useDerivation((derivation) => derivation.problem);
  const chosen = useDerivation(({ view }) => DEMONSTRATIONS.find(({ id }) => id === view.demonstration));
  const task = useMemo(() => chosen?.task() ?? taskFor(problem), [problem, chosen]);
  const byPointer = useRef(false);
  return (
    <Run task={task} isDemonstration={!!chosen}>
      <select
        aria-label="Conjunction to run"
        value={chosen?.id ?? ""}
        onPointerDown={() => {
          byPointer.current = true;
        }}
        onKeyDown={() => {
          byPointer.current = false;
        }}
        onChange={({ currentTarget }) => {
          setView({ demonstration: currentTarget.value || undefined, move: undefined });
          // After a click, the arrow keys should make moves and not choose again.
          if (byPointer.current) currentTarget.blur();
        }}
      >
        <option value="">The problem on screen</option>
        {DEMONSTRATIONS.map(({ id, title }) => (
          <option key={id} value={id}>
            {title}
          </option>
        ))}
      </select>
    </Run>
  );
}
