import { type ReactNode, useMemo, useState } from "react";
import { everyAtomOf } from "../../../derivation/goal.ts";
import type { SearchGoal } from "../../../logic/goal.ts";
import { count } from "../../../logic/print.ts";
import { objectionTo } from "../../../search/strategies.ts";
import { objectiveOf, whatIsCounted } from "../../../systems/goals/wording.ts";
import { hasGoal, SYSTEMS } from "../../../systems/systems.ts";
import { inputOf } from "../../../teaching/evaluation.ts";
import { theoryOf } from "../../../theories/registry.ts";
import { Sentence } from "../../notation/Sentence.tsx";
import { report } from "../../session/notices.ts";
import { current, useScene } from "../../session/store.ts";
import { FoundModels } from "./FoundModels.tsx";
import { FurtherModels } from "./FurtherModels.tsx";
import { adoptObjective, goOn } from "./going-on.ts";
import { Optima } from "./Optima.tsx";
import { useChannel } from "./use-channel.ts";
import "./models.css";

/** The view goes while the search runs, and the keyboard should find its button again at the next model. */
let pressedAt: number | undefined;

function regainFocus(button: HTMLButtonElement | null): void {
  if (!button || pressedAt === undefined || current().position === pressedAt) return;
  pressedAt = undefined;
  if (document.activeElement === document.body) button.focus({ preventScroll: true });
}

function Buttons({
  labels,
  go,
}: {
  labels: readonly [string, string];
  go: (to: "next" | "end") => unknown;
}): ReactNode {
  const next = (): void => {
    pressedAt = current().position;
    go("next");
  };
  return (
    <>
      <button type="button" className="primary" ref={regainFocus} onClick={next}>
        {labels[0]}
      </button>
      <button type="button" onClick={() => go("end")}>
        {labels[1]}
      </button>
    </>
  );
}

function TowardsOptimum(): ReactNode {
  const { calculus } = useScene().state;
  return (
    <section className="models" aria-label="Optimum">
      <p className="tokens">
        <Buttons labels={["Better model", "Find the optimum"]} go={goOn} />
      </p>
      <p className="hint">
        <Sentence
          phrase={[
            "This model need not be optimal. Improve takes the best value of ",
            ...objectiveOf(calculus),
            " that this trail allows, and asks for a better one.",
          ]}
        />
      </p>
      <FoundModels />
    </section>
  );
}

function TowardsAllModels(): ReactNode {
  const { derivation, problem, state } = useScene();
  const { source } = derivation;
  const channel = useChannel();
  const [status, setStatus] = useState<"idle" | "preparing" | "impossible">("idle");
  const isUnderWay = hasGoal(state.calculus);

  async function goalOnRequest(): Promise<SearchGoal | undefined> {
    if (!source) return everyAtomOf(problem);
    const found = await channel.call((remote) => remote.counted(problem, source));
    return (
      found && {
        kind: "models",
        atoms: found.atoms,
        constants: found.constants.map((id) => problem.terms[id]),
      }
    );
  }

  async function go(to: "next" | "end"): Promise<void> {
    if (isUnderWay) return goOn(to);
    if (status === "preparing") return;
    setStatus("preparing");
    try {
      const goal = await goalOnRequest();
      setStatus(goal ? "idle" : "impossible");
      if (goal) await goOn(to, goal);
    } catch (error) {
      setStatus("idle");
      report(error);
    }
  }

  if (status === "impossible" && source)
    return (
      <FurtherModels
        source={source}
        why="These clauses do not keep every symbol of the input, so steps cannot count its models."
      />
    );
  const blocked = state.clauses.exclusion?.number ?? 0;
  return (
    <section className="models" aria-label="More models">
      <div className="tokens">
        <Buttons labels={["Next model", "All models"]} go={go} />
        {status === "preparing" && (
          <button type="button" onClick={() => channel.cancel()}>
            Stop
          </button>
        )}
        {source && <FurtherModels source={source} countsOnly />}
      </div>
      {isUnderWay && (
        <p>
          <strong>{count(blocked + 1, "model")} so far.</strong>{" "}
          <span className="hint">
            <Sentence phrase={whatIsCounted(state.calculus)} />
          </span>
        </p>
      )}
      <FoundModels />
    </section>
  );
}

/** What leads on from a model: steps where the derivation can take them, and otherwise searches off the record. */
export function GoingOn(): ReactNode {
  const { derivation, problem, state } = useScene();
  const { source, exercise, lesson, system, strategy } = derivation;
  const objectives = useMemo(
    () =>
      (/max|min|assert-soft/i.test(source?.text ?? "") &&
        inputOf({ source })?.checks[source?.check ?? 0]?.objectives?.length) ||
      0,
    [source],
  );
  const mayStep =
    !exercise && !lesson && !SYSTEMS[system].engineRunsIn && !objectionTo(strategy, theoryOf(problem));
  if (hasGoal(state.calculus) && problem.goal?.kind === "optimum") return <TowardsOptimum />;
  const key = `${source?.check} ${source?.text}`;
  if (mayStep && objectives === 0) return <TowardsAllModels key={key} />;
  if (!source) return null;
  return (
    <>
      {objectives > 0 && <Optima source={source} />}
      {objectives === 1 && mayStep && (
        <p>
          <button type="button" onClick={adoptObjective}>
            Optimise step by step
          </button>
        </p>
      )}
      <FurtherModels key={key} source={source} />
    </>
  );
}
