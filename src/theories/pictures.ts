import type { TheoryPicture } from "./picture.ts";

/** By the theory's id. Each is fetched when it is first shown, and no worker holds any. */
export const PICTURES: Readonly<Record<string, () => Promise<{ default: TheoryPicture }>>> =
  Object.fromEntries(
    Object.entries(import.meta.glob<{ default: TheoryPicture }>("./*/picture/picture.ts")).map(
      ([path, load]) => [path.split("/")[1], load],
    ),
  );
