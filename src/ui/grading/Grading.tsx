import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { kindOf } from "../../exercises/registry.ts";
import { count } from "../../logic/print.ts";
import { SYSTEMS } from "../../systems/systems.ts";
import { Fault } from "../common/Fault.tsx";
import { useDerivation } from "../session/store.ts";
import { FileChoice } from "./FileChoice.tsx";
import { Grades } from "./Grades.tsx";
import "./grading.css";
import {
  chooseExercise,
  fileSource,
  gradeFiles,
  gradePasted,
  linkSource,
  sheetOnScreen,
  useGrading,
} from "./grading.ts";
import { LinkForm } from "./LinkForm.tsx";

function factsOf({ problem, system, exercise }: Derivation): string {
  const task = exercise
    ? `${kindOf(exercise).title} · ${count(exercise.from, "step")} given`
    : "to be finished from the step on screen, or from the start if it is finished there";
  return `${count(problem.clauses.length, "clause")} · ${SYSTEMS[system].title} · ${task}`;
}

export default function Grading(): ReactNode {
  const { chosen, seen, objection, received, isReading } = useGrading();
  const onScreen = useDerivation((whole) => whole);
  const sheet = chosen?.assignment ?? sheetOnScreen();
  const posed = sheet ? chosen?.assignment.posed : onScreen;
  const { title } = sheet ?? onScreen;
  return (
    <>
      <p>
        Each submission is replayed against the exercise. This checks that the work is correct, not who did
        it.
      </p>
      <section aria-label="Exercise">
        <h3>
          {posed ? "Exercise" : "Sheet"}, {chosen?.origin ?? "as on screen"}
        </h3>
        <p>
          <strong>{title || "Untitled"}</strong>{" "}
          <span className="facts">{posed ? factsOf(posed) : count(sheet?.tasks.length ?? 0, "task")}</span>
        </p>
        {chosen && posed && seen !== onScreen.problem && (
          <p className="fault">
            You have opened something else since. Submissions are still graded against the exercise above.
          </p>
        )}
        <div className="grading-row">
          <FileChoice onChoose={([file]) => chooseExercise(fileSource(file))}>
            Choose another file…
          </FileChoice>
          <LinkForm
            label="Or paste the link of a sheet or an exercise"
            action="Use this link"
            onEnter={(link) => chooseExercise(linkSource(link))}
          />
          {chosen && (
            <button type="button" onClick={() => chooseExercise()}>
              Use the one on screen
            </button>
          )}
        </div>
        <Fault>{objection}</Fault>
      </section>
      <section aria-label="Submissions">
        <h3>Submissions</h3>
        <div className="grading-row">
          <FileChoice multiple onChoose={gradeFiles}>
            Add files…
          </FileChoice>
          <FileChoice folder onChoose={gradeFiles}>
            Add a folder…
          </FileChoice>
          <LinkForm
            label="Or paste links, or columns of names and links"
            action="Add links"
            onEnter={gradePasted}
          />
        </div>
        <p className="hint" aria-live="polite">
          {isReading
            ? "Reading…"
            : "You can also drop zips from Moodle or Canvas, folders, mails and tables here. They stay in this browser until you clear them."}
        </p>
      </section>
      {chosen && received.length > 0 && <Grades assignment={chosen.assignment} />}
    </>
  );
}
