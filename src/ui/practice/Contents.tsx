import { type ReactNode, useState } from "react";
import { kindOf } from "../../exercises/registry.ts";
import "./contents.css";
import { COURSE } from "../../course/lessons/course.ts";
import { LEVELS, PRACTICE_KINDS } from "../../exercises/generate/generate.ts";
import { opens } from "../dialogs/opens.ts";
import { ProgressButtons } from "../library/ProgressButtons.tsx";
import { showFreshExercise, showPage } from "./opening.ts";
import { forgetProgress, isProgressSaved, readProgress, solvedCount } from "./progress.ts";
import type { Progress } from "./progress-record.ts";

function Lessons({ progress }: { readonly progress: Progress }): ReactNode {
  return (
    <section aria-label="Lessons">
      <h3>Lessons, in order</h3>
      <ol>
        {COURSE.map((lesson, index) => {
          const { page = 0, done = false } = progress.lessons[lesson.id] ?? {};
          const resumed = done || !lesson.pages[page] ? 0 : page;
          return (
            <li key={lesson.id}>
              <button type="button" className="bare lesson-row" onClick={() => showPage(lesson, resumed)}>
                <span className="label">{index + 1}</span>{" "}
                <span>
                  <strong>{lesson.title}</strong> <small>{lesson.summary}</small>
                </span>{" "}
                <span className={done ? "solved" : "label"}>
                  {done ? "✓ done" : resumed > 0 && `page ${resumed + 1}`}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}

function Exercises({ progress }: { readonly progress: Progress }): ReactNode {
  return (
    <section aria-label="Exercises">
      <h3>Exercises, fresh each time</h3>
      <ul>
        {PRACTICE_KINDS.map((kind) => (
          <li key={kind} className="exercise-row">
            <span>{kindOf({ kind }).title}</span>
            {LEVELS.map((level) => {
              const solved = solvedCount(progress, kind, level);
              return (
                <button
                  key={level}
                  type="button"
                  title={kindOf({ kind }).generator?.levels[level - 1]}
                  aria-label={`${kindOf({ kind }).title}: Level ${level}${solved > 0 ? `, ${solved} solved` : ""}`}
                  onClick={() => showFreshExercise(kind, level)}
                >
                  Level {level}
                  {solved > 0 && <small className="solved">✓ {solved}</small>}
                </button>
              );
            })}
          </li>
        ))}
      </ul>
    </section>
  );
}

export default function Contents(): ReactNode {
  const [progress, setProgress] = useState(readProgress);
  const [sure, setSure] = useState(false);
  const forget = (): void => {
    if (sure) forgetProgress();
    setProgress(readProgress());
    setSure(!sure);
  };
  return (
    <div className="columns contents">
      <Lessons progress={progress} />
      <div>
        <Exercises progress={progress} />
        <p className="hint">
          {isProgressSaved()
            ? "Your progress is kept in this browser."
            : "The browser’s storage is full or blocked, so your progress lasts only until you close this tab."}{" "}
          <button type="button" className="bare link" onClick={forget}>
            {sure ? "Really clear it?" : "Clear it"}
          </button>
        </p>
        <ProgressButtons />
        <p>
          <button {...opens("reference")}>Reference of rules and terms</button>
        </p>
        <section aria-label="For lecturers">
          <h3>For lecturers</h3>
          <p className="actions">
            <button {...opens("homework")}>Set this state as homework</button>
            <button {...opens("sheet-editor")}>Homework sheet</button>
            <button {...opens("grading")}>Grade submissions</button>
          </p>
        </section>
      </div>
    </div>
  );
}
