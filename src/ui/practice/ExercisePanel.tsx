import type { ReactNode } from "react";
import { kindOf } from "../../exercises/registry.ts";
import { capitalised } from "../../logic/phrase.ts";
import { opens } from "../dialogs/opens.ts";
import { HomeworkActions, SheetWarning, useHomeworkHeading } from "../homework/student/HomeworkActions.tsx";
import { useScene } from "../session/store.ts";
import { Frame } from "./Frame.tsx";
import { showFreshExercise } from "./opening.ts";
import { HintButton, Task } from "./Task.tsx";

/** A generated exercise, or a lecturer's. */
export function ExercisePanel(): ReactNode {
  const { derivation, task } = useScene();
  const { exercise } = derivation;
  const homework = useHomeworkHeading();
  if (!exercise) {
    return (
      <Frame name="Lesson" heading="Lesson" actions={null}>
        <p>This version of Backjump does not have the lesson that the link names. Its state is on screen.</p>
      </Frame>
    );
  }
  const { kind, origin, text } = exercise;
  const className = task ? "last" : "last primary";
  const { review } = derivation;
  const heading = origin ? `Practice · level ${origin.level}` : homework;
  const actions = review ? (
    <button className="last primary" {...opens("grading")}>
      Back to the grades
    </button>
  ) : (
    <>
      <HintButton />
      {origin ? (
        <button type="button" className={className} onClick={() => showFreshExercise(kind, origin.level)}>
          New exercise
        </button>
      ) : (
        <HomeworkActions className={className} />
      )}
    </>
  );
  return (
    <Frame name="Exercise" heading={review?.whose ?? heading} actions={actions}>
      <SheetWarning />
      <h3>{kindOf(exercise).title}</h3>
      {text && <p className="own-words">{text}</p>}
      <Task />
      {review && (
        <p className="given-hint">
          <strong>Score: {review.score}.</strong> {capitalised(review.verdict)}
        </p>
      )}
    </Frame>
  );
}
