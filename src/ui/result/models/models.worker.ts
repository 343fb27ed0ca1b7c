import { expose } from "comlink";
import type { ProblemSource } from "../../../derivation/derivation.ts";
import { modelsGoalFor } from "../../../derivation/goal.ts";
import { readInput } from "../../../input/read.ts";
import type { Atom } from "../../../logic/clause.ts";
import type { Problem } from "../../../logic/problem.ts";
import { deadline } from "../../../logic/stop.ts";
import {
  type ListedModel,
  listModels,
  type OptimaReport,
  reportOptima,
} from "../../../teaching/models/listing.ts";
import "../../../theories/all.ts";

/** Long enough to save messages, and short enough for the count to be seen growing. */
const BATCH_SECONDS = 0.2;

let models: Generator<ListedModel> | undefined;

const api = {
  /** What a derivation is to count. Constants go by id, since a message would copy them. */
  counted(
    problem: Problem,
    { text, check = 0, encoding }: ProblemSource,
  ): { atoms: readonly Atom[]; constants: number[] } | undefined {
    const goal = modelsGoalFor(problem, readInput(text), check, encoding);
    return goal && { atoms: goal.atoms, constants: goal.constants.map(({ id }) => id) };
  },
  optima: (text: string, check: number, seconds: number): OptimaReport | undefined =>
    reportOptima(readInput(text), check, deadline(seconds)),
  /** Goes on from the last call, as a worker serves one input. */
  more(text: string, check: number, atMost: number): { found: ListedModel[]; isComplete: boolean } {
    models ??= listModels(readInput(text), check);
    const found: ListedModel[] = [];
    const isLate = deadline(BATCH_SECONDS);
    do {
      const next = models.next();
      if (next.done) return { found, isComplete: true };
      found.push(next.value);
    } while (found.length < atMost && !isLate());
    return { found, isComplete: false };
  },
};

export type ModelsApi = typeof api;

expose(api);
