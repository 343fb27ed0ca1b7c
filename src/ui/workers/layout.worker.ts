import { expose } from "comlink";
import { arrange } from "../../teaching/graph/arrange.ts";

const api = { arrange };

export type LayoutApi = typeof api;

expose(api);
