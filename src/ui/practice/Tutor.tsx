import type { ReactNode } from "react";
import "./practice.css";
import "./phone.css";
import { COURSE } from "../../course/lessons/course.ts";
import { takesSteps } from "../../derivation/exercise.ts";
import { Guard } from "../common/Guard.tsx";
import { RulesPanel } from "../rules/RulesPanel.tsx";
import { useScene } from "../session/store.ts";
import { ExercisePanel } from "./ExercisePanel.tsx";
import { LessonPanel } from "./LessonPanel.tsx";
import { OwnStep } from "./OwnStep.tsx";
import { usePosed } from "./use-posed.ts";

function Panels(): ReactNode {
  const { derivation, task } = useScene();
  const { posed } = usePosed();
  const lesson = COURSE.find(({ id }) => id === derivation.lesson?.id);
  const page = Math.min(derivation.lesson?.page ?? 0, (lesson?.pages.length ?? 1) - 1);
  return (
    <>
      {lesson ? <LessonPanel lesson={lesson} page={page} /> : <ExercisePanel />}
      {task ? (
        posed && takesSteps(task.kind) && !derivation.review && <OwnStep posed={posed} />
      ) : (
        <RulesPanel />
      )}
    </>
  );
}

/** The column beside the stepper in a lesson or an exercise. A fault is told within it, where there is room. */
export default function Tutor(): ReactNode {
  return (
    <div className="side">
      <Guard name="tutor" inFlow>
        <Panels />
      </Guard>
    </div>
  );
}
