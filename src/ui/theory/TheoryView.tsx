import type { ComponentType, ReactNode } from "react";
import { theoryOf } from "../../theories/registry.ts";
import { lazy } from "../loading/lazy.tsx";
import { useDerivation } from "../session/store.ts";

const CombinationView = lazy(() => import("./combination/CombinationView.tsx"));

/** By the theory's name. */
const VIEWS = new Map<string | undefined, ComponentType>([
  ["EUF", lazy(() => import("./euf/EufView.tsx"))],
  ["difference logic", lazy(() => import("./difference/DifferenceView.tsx"))],
  ["linear arithmetic", lazy(() => import("./simplex/SimplexView.tsx"))],
  ["EUF with offsets", lazy(() => import("./offsets/OffsetsView.tsx"))],
  ["array theory", CombinationView],
  ["set theory", CombinationView],
  ["combined theory", CombinationView],
]);

export default function TheoryView(): ReactNode {
  const View = VIEWS.get(useDerivation(({ problem }) => theoryOf(problem)?.name));
  return View && <View />;
}
