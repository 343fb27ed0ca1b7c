import { expose } from "comlink";
import { arrange } from "../graph/arrange.ts";

const api = { arrange };

export type LayoutApi = typeof api;

expose(api);
