import { FIRST_EXAMPLE } from "../../course/gallery/first-example.ts";
import { useSession } from "../session/store.ts";
import { EMBEDDED } from "../session/surroundings.ts";

const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];

/** Read before the page writes a link of its own into the address, which a reload then finds there. */
const CAME_BY_LINK = EMBEDDED || (location.hash.length > 1 && arrival?.type !== "reload");

/** Whether the page was opened without a link, and nothing has been done on it yet. */
export const useFirstScreen = (): boolean =>
  useSession(
    ({ derivation, openCount, presenting }) =>
      !CAME_BY_LINK &&
      !presenting &&
      openCount === 1 &&
      derivation?.source?.text === FIRST_EXAMPLE.input &&
      derivation.line.length === 0 &&
      !derivation.exercise,
  );
