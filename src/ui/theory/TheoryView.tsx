import { type ComponentType, lazy, type ReactNode } from "react";
import { theoryOf } from "../../theories/registry.ts";
import { useDerivation } from "../session/store.ts";

/** By the theory's name. */
const VIEWS = new Map<string | undefined, ComponentType>([
  ["EUF", lazy(() => import("./euf/EufView.tsx"))],
  ["difference logic", lazy(() => import("./difference/DifferenceView.tsx"))],
  ["linear arithmetic", lazy(() => import("./simplex/SimplexView.tsx"))],
]);

export default function TheoryView(): ReactNode {
  const View = VIEWS.get(useDerivation(({ problem }) => theoryOf(problem)?.name));
  return View && <View />;
}
