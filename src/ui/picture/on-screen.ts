import { useEffect } from "react";
import { create } from "zustand";
import type { Block } from "../../pictures/blocks.ts";

type Source = () => Block | undefined;

const useSource = create<{ source?: Source }>(() => ({}));

/** Offers a view's picture to Export and to the handout, for as long as the view is shown. */
export function useOnScreen(source: Source): void {
  useEffect(() => {
    useSource.setState({ source });
    return () => {
      if (useSource.getState().source === source) useSource.setState({ source: undefined });
    };
  }, [source]);
}

/** The picture of the open tab, with the user's choices in it. */
export const pictureOnScreen = (): Block | undefined => useSource.getState().source?.();
