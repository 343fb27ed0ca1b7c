import type { ReactNode } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { kindOf } from "../../exercises/registry.ts";
import { count } from "../../logic/print.ts";
import { SYSTEMS } from "../../systems/systems.ts";
import { useDerivation } from "../session/store.ts";
import { FileChoice } from "./FileChoice.tsx";
import { GradeTable } from "./GradeTable.tsx";
import "./grading.css";
import { chooseExercise, fileSource, gradeFiles, gradeLinks, linkSource, useGrading } from "./grading.ts";
import { LinkForm } from "./LinkForm.tsx";

function factsOf({ problem, system, exercise }: Derivation): string {
  const task = exercise
    ? `${kindOf(exercise).title} · ${count(exercise.from, "step")} given`
    : "to be finished from the step on screen, or from the start if it is finished there";
  return `${count(problem.clauses.length, "clause")} · ${SYSTEMS[system].title} · ${task}`;
}

export default function Grading(): ReactNode {
  const { exercise, seen, objection, entries } = useGrading();
  const onScreen = useDerivation((whole) => whole);
  const shown = exercise?.posed ?? onScreen;
  return (
    <>
      <p>
        Each submission is replayed against the exercise. This checks that the work is correct, not who did
        it.
      </p>
      <section aria-label="Exercise">
        <h3>Exercise, {exercise?.origin ?? "as on screen"}</h3>
        <p>
          <strong>{shown.title ?? "Untitled"}</strong> <span className="facts">{factsOf(shown)}</span>
        </p>
        {exercise && seen !== onScreen.problem && (
          <p className="fault">
            You have opened something else since. Submissions are still graded against the exercise above.
          </p>
        )}
        <div className="grading-row">
          <FileChoice onChoose={([file]) => chooseExercise(fileSource(file))}>
            Choose another file…
          </FileChoice>
          <LinkForm
            label="Or paste the exercise’s link"
            action="Use this link"
            onEnter={(link) => chooseExercise(linkSource(link))}
          />
          {exercise && (
            <button type="button" onClick={() => chooseExercise()}>
              Use the one on screen
            </button>
          )}
        </div>
        {objection && (
          <p className="fault" role="alert">
            {objection}
          </p>
        )}
      </section>
      <section aria-label="Submissions">
        <h3>Submissions</h3>
        <div className="grading-row">
          <FileChoice multiple onChoose={gradeFiles}>
            Add files…
          </FileChoice>
          <LinkForm label="Or paste links, one a line" action="Add links" onEnter={gradeLinks} />
        </div>
        <p className="hint">You can also drop files anywhere on this page. They stay on this computer.</p>
      </section>
      {entries.length > 0 && <GradeTable entries={entries} />}
    </>
  );
}
