import { expose } from "comlink";
import type { Entailment, Question } from "../../search/proof-task.ts";
import { prove } from "../../search/prove.ts";
import { Run } from "../../search/run.ts";
import "../../theories/all.ts";
import { planningWith, type Reply, reply } from "./planning.ts";

const api = {
  ...planningWith(Run),
  prove: (question: Omit<Question, "problem">): Reply<Entailment> =>
    reply((problem) => prove(problem, question)),
};

export type SearchApi = typeof api;

expose(api);
