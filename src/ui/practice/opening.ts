import { COURSE } from "../../course/lessons/course.ts";
import type { Lesson } from "../../course/lessons/lesson.ts";
import { openPage } from "../../course/lessons/open.ts";
import { withTieBreaks } from "../../derivation/profile.ts";
import { generate, LEVELS, PRACTICE_KINDS } from "../../exercises/generate/generate.ts";
import { command } from "../session/moves.ts";
import { inChosenNotation, replaceWith, runWhileOpening } from "../session/replacing.ts";
import { current } from "../session/store.ts";
import { recordLesson } from "./progress.ts";

export const showPage = (lesson: Lesson, page: number): Promise<void> =>
  command(async () => {
    replaceWith(inChosenNotation(await runWhileOpening(openPage(lesson, page))));
    recordLesson(lesson.id, page, false);
  });

export const showFirstLesson = (): Promise<void> => showPage(COURSE[0], 0);

export const showFreshExercise = (kind: string, level: number): Promise<void> =>
  command(() => {
    // A link may claim any origin.
    const known = PRACTICE_KINDS.find((each) => each === kind) ?? PRACTICE_KINDS[0];
    const [seed, system] = [Math.floor(Math.random() * 1_000_000), current().settings.profile?.system];
    const fresh = inChosenNotation(generate(known, LEVELS.find((each) => each === level) ?? 1, seed, system));
    replaceWith({ ...fresh, settings: withTieBreaks(fresh.settings) });
  });

/** The same state in the plain stepper. The browser's Back button returns to the task. */
export const leaveTutor = (): Promise<void> =>
  command(() => {
    const derivation = current();
    const line = derivation.line.fork(derivation.line.length);
    replaceWith({ ...derivation, line, exercise: undefined, lesson: undefined });
  });
