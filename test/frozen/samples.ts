import { readFileSync } from "node:fs";

/** Users have stored things like these, so the files of v1/ never change. A new version adds a folder. */
export const frozen = (name: string) => readFileSync(new URL(`./v1/${name}`, import.meta.url), "utf8");
