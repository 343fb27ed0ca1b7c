// The engine without the theories and the reducer: a third of the search worker.
import { expose } from "comlink";
import { RecordedRun } from "../../search/recorded-run.ts";
import { planningWith } from "./planning.ts";

expose(planningWith(RecordedRun));
