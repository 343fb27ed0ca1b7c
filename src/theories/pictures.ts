import type { TheoryPicture } from "./picture.ts";

/** By the theory's id. Each is fetched when it is first shown, and no worker holds any. */
export const PICTURES: Readonly<Record<string, () => Promise<{ default: TheoryPicture }>>> = {
  offsets: () => import("./offsets/picture/picture.ts"),
};
