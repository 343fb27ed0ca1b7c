import { expose } from "comlink";
import { arrange } from "../../pictures/graph/node-order.ts";

const api = { arrange };

export type LayoutApi = typeof api;

expose(api);
