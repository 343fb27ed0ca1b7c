import { expose } from "comlink";
import { replyTo } from "./reading-reply.ts";

const api = { replyTo };

export type ReadingApi = typeof api;

expose(api);
