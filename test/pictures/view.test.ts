import { expect, test } from "vitest";
import { figure } from "../../src/pictures/blocks.ts";
import { contains } from "../../src/pictures/geometry.ts";
import { allMarks, group, lettering } from "../../src/pictures/marks.ts";
import { followingView, lacksOnlyMargins, shownBox, withWholeLabels } from "../../src/pictures/view.ts";

const ROOM = { width: 400, height: 100 };
const nodes = [50, 600, 700, 950].map((x) =>
  group([lettering(`node at ${x}`, [0, 0], { size: 10 })], { at: [x, 25], current: x === 700 }),
);
const wide = figure({ left: 0, top: 0, right: 1000, bottom: 50 }, nodes);

test("a figure fits its room unless its type would be too small", () => {
  expect(followingView(wide, ROOM, 0)).toEqual({ centre: [500, 25], scale: 0.4 });
  expect(followingView(wide, ROOM, 20).scale).toBe(2);
});

test("a view of a part follows the focus, or else the current group, and stays within the frame", () => {
  expect(contains(shownBox(followingView(wide, ROOM, 20), ROOM), [700, 25])).toBe(true);
  const focus = { left: 0, top: 0, right: 10, bottom: 10 };
  expect(shownBox(followingView({ ...wide, focus }, ROOM, 20), ROOM).left).toBe(0);
});

test("a label that the edge would cut is left out", () => {
  const shown = shownBox(followingView(wide, ROOM, 20), ROOM);
  const texts = allMarks(withWholeLabels(nodes, { shown, scale: 2 })).filter(({ kind }) => kind === "text");
  expect(texts.map(({ runs }) => runs[0].text)).toEqual(["node at 700"]);
});

test("a figure that almost fits shows every label, wherever its focus is", () => {
  const lacksLittle = (width) => {
    const room = { width, height: 100 };
    const focused = { ...wide, focus: { left: 0, top: 0, right: 10, bottom: 10 } };
    return lacksOnlyMargins(focused, shownBox(followingView(focused, room, 20), room));
  };
  expect([1940, 1700].map(lacksLittle)).toEqual([true, false]);
});
