import type { ComponentType, ReactNode } from "react";
import { PICTURES } from "../../theories/pictures.ts";
import { theoryOf } from "../../theories/registry.ts";
import { lazy } from "../loading/lazy.tsx";
import PictureView from "../picture/TheoryView.tsx";
import { useDerivation } from "../session/store.ts";

// A glob, so that a component can be deleted once its theory has a picture.
const COMPONENTS = import.meta.glob<{ default: ComponentType }>("./*/*View.tsx");
const component = (path: string): ComponentType => lazy(() => COMPONENTS[path]());
const CombinationView = component("./combination/CombinationView.tsx");

/** By the theory's name. */
const VIEWS = new Map<string | undefined, [id: string, ComponentType?]>([
  ["EUF", ["euf", component("./euf/EufView.tsx")]],
  ["difference logic", ["difference", component("./difference/DifferenceView.tsx")]],
  ["linear arithmetic", ["simplex", component("./simplex/SimplexView.tsx")]],
  ["EUF with offsets", ["offsets"]],
  ["array theory", ["arrays", CombinationView]],
  ["set theory", ["sets", CombinationView]],
  ["combined theory", ["combination", CombinationView]],
]);

export default function TheoryView(): ReactNode {
  const [id = "", View] = VIEWS.get(useDerivation(({ problem }) => theoryOf(problem)?.name)) ?? [];
  return id in PICTURES ? <PictureView id={id} /> : View && <View />;
}
