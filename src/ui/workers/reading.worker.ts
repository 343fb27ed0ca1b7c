import { expose } from "comlink";
import { readForPreview } from "../editor/reading.ts";

const api = { readForPreview };

export type ReadingApi = typeof api;

expose(api);
