import type { ComponentType, ReactNode } from "react";
import { PICTURES } from "../../theories/pictures.ts";
import { theoryOf } from "../../theories/registry.ts";
import { lazy } from "../loading/lazy.tsx";
import PictureView from "../picture/TheoryView.tsx";
import { useDerivation } from "../session/store.ts";

// A glob, so that a component can be deleted once its theory has a picture.
const COMPONENTS = import.meta.glob<{ default: ComponentType }>("./*/*View.tsx");
const component = (path: string): ComponentType => lazy(() => COMPONENTS[path]());

const VIEWS = new Map([
  ["euf", component("./euf/EufView.tsx")],
  ["difference", component("./difference/DifferenceView.tsx")],
  ["simplex", component("./simplex/SimplexView.tsx")],
  ["combination", component("./combination/CombinationView.tsx")],
]);

export default function TheoryView(): ReactNode {
  const id = useDerivation(({ problem }) => theoryOf(problem)?.id) ?? "";
  const View = VIEWS.get(id);
  return id in PICTURES ? <PictureView id={id} /> : View && <View />;
}
