import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import "./nelson-oppen.css";
import { type Move, nelsonOppen } from "../../teaching/nelson-oppen/procedure.ts";
import { DEMONSTRATIONS, type Task, taskFor } from "../../teaching/nelson-oppen/tasks.ts";
import { aboutMove } from "../../teaching/nelson-oppen/words.ts";
import { useDerivation } from "../session/store.ts";
import { Board } from "./Board.tsx";

const PHASES: readonly (readonly [string, readonly Move["kind"][]])[] = [
  ["Purify", ["purify", "separate"]],
  ["Check each part", ["check"]],
  ["Pass equalities", ["pass"]],
  ["Answer", ["sat", "unsat", "gave up"]],
];

const ON_SCREEN = -1;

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

function Run({ task, children }: { readonly task: Task; readonly children: ReactNode }): ReactNode {
  const trace = useMemo(() => nelsonOppen(task), [task]);
  const [place, setPlace] = useState({ trace, position: 0 });
  const position = place.trace === trace ? place.position : 0;
  const move = trace.moves[position];
  const board = useRef<HTMLElement>(null);
  useEffect(() => {
    if (move.kind === "pass") board.current?.scrollTo({ top: board.current.scrollHeight });
  }, [move]);
  const button = (name: string, className: string, to: number): ReactNode => (
    <button
      type="button"
      className={className}
      aria-disabled={!trace.moves[to]}
      onClick={() => trace.moves[to] && setPlace({ trace, position: to })}
    >
      {name}
    </button>
  );
  return (
    <section className="exchange" aria-label="Nelson–Oppen procedure" data-move={move.kind}>
      <header>
        {children}
        {button("Previous move", "back", position - 1)}
        {button("Next move", "next strong", position + 1)}
      </header>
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
      <div className="exchange-words" aria-live="polite">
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
  const [choice, setChoice] = useState({ problem, index: ON_SCREEN });
  const index = choice.problem === problem ? choice.index : ON_SCREEN;
  const task = useMemo(() => DEMONSTRATIONS[index]?.task() ?? taskFor(problem), [problem, index]);
  return (
    <Run task={task}>
      <select
        aria-label="Conjunction to run"
        value={index}
        onChange={({ currentTarget }) => setChoice({ problem, index: Number(currentTarget.value) })}
      >
        <option value={ON_SCREEN}>The problem on screen</option>
        {DEMONSTRATIONS.map(({ title }, value) => (
          <option key={title} value={value}>
            {title}
          </option>
        ))}
      </select>
    </Run>
  );
}
