import { type ReactNode, useEffect } from "react";
import { COURSE } from "../../course/lessons/course.ts";
import type { Lesson } from "../../course/lessons/lesson.ts";
import { aboutProblem, withClauseNames } from "../../teaching/fixed-text.ts";
import { Sentence } from "../notation/Sentence.tsx";
import { update, useScene } from "../session/store.ts";
import { Frame } from "./Frame.tsx";
import { showPage } from "./opening.ts";
import { recordLesson } from "./progress.ts";
import { HintButton, Task } from "./Task.tsx";

export function LessonPanel({ lesson, page }: { readonly lesson: Lesson; readonly page: number }): ReactNode {
  const { task, problem, state } = useScene();
  const { title, text, view } = lesson.pages[page];
  const number = COURSE.indexOf(lesson) + 1;
  const following: Lesson | undefined = COURSE[number];
  const isLast = page === lesson.pages.length - 1;
  const finished = isLast && !task;
  useEffect(() => {
    if (finished) recordLesson(lesson.id, page, true);
  }, [finished, lesson, page]);

  const goOn = (): unknown =>
    !isLast
      ? showPage(lesson, page + 1)
      : following
        ? showPage(following, 0)
        : update({ dialog: "practice" });
  const actions = (
    <>
      <button type="button" aria-disabled={page === 0} onClick={() => page > 0 && showPage(lesson, page - 1)}>
        Previous
      </button>
      <HintButton />
      <button type="button" className={task ? "last" : "last primary"} onClick={goOn}>
        {task ? "Skip" : !isLast ? "Continue" : following ? "Next lesson" : "On to practice"}
      </button>
    </>
  );
  return (
    <Frame
      name="Lesson"
      heading={`Lesson ${number} · page ${page + 1} of ${lesson.pages.length}`}
      actions={actions}
    >
      <div className="page" data-about-picture={!!view?.tab || undefined} aria-live="polite">
        <h3>{title}</h3>
        {text.map((paragraph) => (
          <p key={paragraph}>
            <Sentence linked phrase={aboutProblem(problem, withClauseNames(state.clauses, paragraph))} />
          </p>
        ))}
      </div>
      <Task />
      {finished && <p className="done">Lesson complete.</p>}
    </Frame>
  );
}
