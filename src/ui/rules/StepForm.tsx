import type { ComponentProps, ReactNode } from "react";
import { Judged } from "./Judged.tsx";
import { StepFields } from "./StepFields.tsx";

/** Any step, judged as the user puts it together. */
export default function StepForm(props: Omit<ComponentProps<typeof StepFields>, "children">): ReactNode {
  return <StepFields {...props}>{(step) => step && <Judged scene={props.scene} step={step} />}</StepFields>;
}
