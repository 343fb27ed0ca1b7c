import * as v from "valibot";

/** docs/formats.md describes it. Loose, so that what a later version adds survives a visit to this one. */
export const progressSchema = v.looseObject({
  version: v.number(),
  lessons: v.record(v.string(), v.looseObject({ page: v.number(), done: v.boolean() })),
  solved: v.record(v.string(), v.number()),
});

export type Progress = v.InferOutput<typeof progressSchema>;

/** The further of the two in each lesson and kind. Counts are not added, or restoring twice would double them. */
export function mergeProgress(own: Progress, other: Progress): Progress {
  const [lessons, solved] = [{ ...own.lessons }, { ...own.solved }];
  for (const [id, lesson] of Object.entries(other.lessons)) {
    const { page = 0, done = false } = lessons[id] ?? {};
    lessons[id] = { ...lesson, ...lessons[id], page: Math.max(page, lesson.page), done: done || lesson.done };
  }
  for (const [kind, times] of Object.entries(other.solved)) solved[kind] = Math.max(solved[kind] ?? 0, times);
  return { ...other, ...own, lessons, solved };
}
