import { expose } from "comlink";
import type { Problem } from "../../logic/problem.ts";
import { type Inspection, Inspector, type Start } from "../../search/inspect.ts";
import "../../theories/all.ts";

let problem: Problem;
let inspector: Inspector;

const api = {
  /** A problem can be large, so it is sent only when it changes. */
  start(start: Start, changed: Problem | undefined): void {
    problem = changed ?? problem;
    inspector = new Inspector(problem, start);
  },
  follow: (marks: Int32Array, readFrom: number): number => inspector.follow(marks, readFrom),
  inspect: (position: number): Inspection | undefined => inspector.inspect(position),
};

export type InspectApi = typeof api;

expose(api);
