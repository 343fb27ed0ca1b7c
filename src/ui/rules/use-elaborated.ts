import { useEffect, useMemo, useState } from "react";
import { bare } from "../../derivation/write-document.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { Step } from "../../kernel/step.ts";
import type { Problem } from "../../logic/problem.ts";
import { type Elaborated, elaborate, explain } from "../../search/elaborate.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import type { Scene } from "../../teaching/scene.ts";
import { report } from "../session/notices.ts";
import { Cancelled } from "../workers/channel.ts";
import { Searcher } from "../workers/search.ts";

/** So that a search does not start at every letter typed. */
const PAUSE_MS = 120;

const searcher = new Searcher();

/** A step of the theory that names only its literal asks for any explanation. */
function taskFor(problem: Problem, state: State, step: Step): ProofTask<Elaborated> {
  const unexplained =
    ruleOf(state, step).fields.clause === "explanation" &&
    "literal" in step &&
    "clause" in step &&
    step.clause.length === 1;
  if (!unexplained) return elaborate(problem, state, step);
  // A literal of M is explained by those before it.
  const trail = ruleOf(state, step).does.explains ? state.trail.before(step.literal) : state.trail;
  return explain(problem, { ...state, trail }, step.literal, step.rule);
}

export interface Elaboration {
  /** The step with its evidence or a counter-model. Absent while the worker looks for one of them. */
  readonly found: Elaborated | undefined;
  readonly stopped: boolean;
  readonly stop: () => void;
}

export function useElaborated({ problem, state }: Scene, step: Step, trusted = false): Elaboration {
  const key = trusted ? "" : JSON.stringify(bare(step));
  const work = useMemo(() => {
    if (!key) return undefined;
    const start = (): ProofTask<Elaborated> => taskFor(problem, state, JSON.parse(key));
    const first = start().next();
    return { start, atOnce: first.done ? first.value : undefined };
  }, [problem, state, key]);
  const [answer, setAnswer] = useState<{ work: object; found: Elaborated }>();
  const [abandoned, setAbandoned] = useState<object>();
  const stopped = !!work && abandoned === work;

  useEffect(() => {
    if (!work || work.atOnce || stopped) return undefined;
    const fail = (error: unknown): void => {
      if (!(error instanceof Cancelled)) setAbandoned(work);
      report(error);
    };
    const timer = setTimeout(
      () => searcher.runTask(work.start()).then((found) => setAnswer({ work, found }), fail),
      PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      searcher.interrupt();
    };
  }, [work, stopped]);

  const found = work ? (work.atOnce ?? (answer?.work === work ? answer.found : undefined)) : { step };
  return { found, stopped, stop: () => setAbandoned(work) };
}
