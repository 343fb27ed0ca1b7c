import type { ComponentType, ReactNode } from "react";
import "./worksheet.css";
import type { ExerciseKindName } from "../../derivation/exercise.ts";
import { lazy } from "../loading/lazy.tsx";
import { ClassesForm } from "./forms/ClassesForm.tsx";
import { ExplainForm } from "./forms/ExplainForm.tsx";
import { LearnForm } from "./forms/LearnForm.tsx";
import { RulesForm } from "./forms/RulesForm.tsx";
import type { FormProps } from "./forms/Sheet.tsx";
import { SpotForm } from "./forms/SpotForm.tsx";
import { UipsForm } from "./forms/UipsForm.tsx";
import { usePosed } from "./use-posed.ts";

const FORMS: Partial<Record<ExerciseKindName, ComponentType<FormProps>>> = {
  rules: RulesForm,
  uips: UipsForm,
  learn: LearnForm,
  explain: ExplainForm,
  classes: ClassesForm,
  cycle: lazy(() => import("./forms/CycleForm.tsx")),
  spot: SpotForm,
};

/** Where the student answers a question. It takes the place of the views, which would give the answer away. */
export default function Worksheet(): ReactNode {
  const { posed } = usePosed();
  const Form = posed && FORMS[posed.exercise.kind];
  const page = posed?.lesson?.page ?? posed?.exercise.origin?.seed;
  return Form && <Form key={page} posed={posed} />;
}
