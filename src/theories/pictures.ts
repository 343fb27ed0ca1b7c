import type { TheoryPicture } from "./picture.ts";

/** By the theory's id. Each is fetched when it is first shown, and no worker holds any. */
export const PICTURES: Readonly<Record<string, () => Promise<{ default: TheoryPicture }>>> = {
  euf: () => import("./euf/picture/picture.ts"),
  difference: () => import("./difference/picture/picture.ts"),
  simplex: () => import("./simplex/picture/picture.ts"),
  offsets: () => import("./offsets/picture/picture.ts"),
  combination: () => import("./combination/picture/picture.ts"),
};
