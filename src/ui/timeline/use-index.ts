import { useEffect, useReducer } from "react";
import type { StepHistory } from "../../derivation/step-history.ts";
import { indexOf, type SearchIndex } from "../../teaching/search-index.ts";
import { yieldToPage } from "../workers/slices.ts";

/** How long indexing may work before the page gets a turn. */
const SLICE_MS = 4;
const STEPS_BETWEEN_CLOCKS = 1024;

const isBehind = (index: SearchIndex): boolean => index.length < index.line.length;

function readSlice(index: SearchIndex): void {
  const deadline = performance.now() + SLICE_MS;
  while (isBehind(index) && performance.now() < deadline) index.extend(STEPS_BETWEEN_CLOCKS);
}

/** The line's index, which may be behind: a long line is read in slices, and then the caller is drawn again. */
export function useIndex(line: StepHistory): SearchIndex {
  const [, redraw] = useReducer((times: number) => times + 1, 0);
  const index = indexOf(line);
  readSlice(index);
  const behind = isBehind(index);
  useEffect(() => {
    let wanted = behind;
    (async () => {
      while (wanted && isBehind(index)) {
        await yieldToPage();
        readSlice(index);
      }
      if (wanted) redraw();
    })();
    return () => {
      wanted = false;
    };
  });
  return index;
}
