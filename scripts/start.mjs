// npm start [-- --port N]
import { pathToFileURL } from "node:url";
import { COMMAND } from "./project.mjs";

await import("./build.mjs");
await import(pathToFileURL(COMMAND).href);
