import { readFileSync } from "node:fs";
import { Scorm12API } from "scorm-again/scorm12";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { FrozenRandom } from "../../src/homework/sheet/chance.ts";
import { gradeHandIn } from "../../src/homework/sheet/grade-hand-in.ts";
import { readHandIn } from "../../src/homework/sheet/hand-in.ts";
import { pursue } from "../../src/search/prove.ts";
import { findApi, ScormSession } from "../../src/ui/homework/student/scorm.ts";
import {
  eraseWork,
  keepWork,
  keptHandIn,
  keptSheet,
  mergeWork,
} from "../../src/ui/homework/student/sheet-work.ts";
import { addWork, allWork, isWorkSaved } from "../../src/ui/homework/student/work-store.ts";
import { readProgressFile } from "../../src/ui/library/progress-file.ts";

describe("kept work", () => {
  const { homework } = readProgressFile(readFileSync("test/frozen/v1.1/progress-homework.json", "utf8"));
  const kept = (id = "S1") => keptHandIn({ sheet: keptSheet("sample") }, id);
  let isFull = false;
  beforeEach(() => {
    isFull = false;
    const storage = Object.create({
      getItem: (key) => storage[key] ?? null,
      removeItem: (key) => delete storage[key],
      setItem(key, value) {
        if (isFull) throw new Error("full");
        storage[key] = value;
      },
    });
    vi.stubGlobal("localStorage", storage);
    vi.stubGlobal("navigator", {});
    addWork(homework);
  });
  afterEach(() => vi.unstubAllGlobals());

  test("the frozen sample opens whole, for its student alone", async () => {
    const grade = await gradeHandIn(keptSheet("sample"), kept(), async (task) => pursue(task));
    expect(grade).toMatchObject({ score: 4, tasks: [{ hints: 2, tries: 5 }, { finished: true }] });
    expect(allWork()).toEqual(homework);
    expect(kept("s2").works).toEqual([]);
  });

  test("a tab that knows of one task leaves the others alone", () => {
    const [first, second] = kept().works;
    keepWork({ ...kept(), works: [] }, { ...second, hints: 9 });
    expect(kept().works).toEqual([first, { ...second, hints: 9 }]);
  });

  test("erasing takes all of one id's work on the sheet, and nothing else", () => {
    const own = kept();
    const [work] = own.works;
    keepWork(own, { ...work, task: "removed" });
    keepWork({ ...own, student: "s10" }, work);
    keepWork({ ...own, sheet: "sample2" }, work);
    eraseWork(own);
    const left = Object.keys(allWork()).map((key) => JSON.parse(key).slice(0, 2).join(" "));
    expect(left.sort()).toEqual(["sample", "sample s10", "sample2 s1"]);
  });

  test("an earlier or contrary hand-in replaces no work", () => {
    const before = kept();
    const [work] = before.works;
    const contrary = { ...work, steps: [{ rule: "Restart" }] };
    const earlier = { ...work, steps: work.steps.slice(0, 1) };
    expect(mergeWork({ ...before, works: [earlier, contrary] })).toEqual([contrary]);
    expect(kept()).toEqual(before);
  });

  test("with full storage the work lasts as long as the page, and that is known", () => {
    const work = { ...kept().works[0], tries: 6 };
    isFull = true;
    expect([keepWork(kept(), work), isWorkSaved(), kept().works[0]]).toEqual([false, false, work]);
    isFull = false;
    expect([keepWork(kept(), work), isWorkSaved()]).toEqual([true, true]);
  });
});

describe("SCORM", () => {
  const random = new FrozenRandom(1);
  const workOf = (task, length) => {
    const steps = Array.from({ length }, () => ({ rule: "Decide", literal: 1 + random.below(9999) }));
    return { task, variant: "v", steps, hints: 0, tries: 0 };
  };
  const handIn = (...works) => ({ sheet: "s", title: "", student: "s1", works });
  function platform(core = {}) {
    const api = new Scorm12API({ logLevel: 5 });
    api.loadFromJSON({ cmi: { core: { student_id: "s1", ...core } } });
    return api;
  }

  test("work that cannot fit is left out by task, and the student is told", () => {
    const api = platform();
    const short = workOf("b", 30);
    expect(ScormSession.begin(api).keep(handIn(workOf("a", 3000), short))).toContain("too long");
    expect(api.cmi.suspend_data.length).toBeLessThanOrEqual(4096);
    expect(readHandIn(api.cmi.suspend_data).works).toEqual([short]);
  });

  test.each([{ lesson_status: "passed" }, { lesson_mode: "review" }])(
    "nothing is written with %o",
    (core) => {
      const api = platform(core);
      const set = vi.spyOn(api, "LMSSetValue");
      expect(ScormSession.begin(api).complete(handIn(workOf("a", 1)), 50)).toContain("does not count");
      expect(set).not.toHaveBeenCalled();
    },
  );

  test("a refused commit is told, and handing in can be tried again", () => {
    const api = platform();
    const session = ScormSession.begin(api);
    const commit = vi.spyOn(api, "LMSCommit").mockReturnValue("false");
    expect(session.complete(handIn(workOf("a", 1)), 50)).toContain("did not take");
    expect(api.cmi.core.lesson_status).toBe("incomplete");
    commit.mockRestore();
    session.complete(handIn(workOf("a", 1)), 50);
    expect([api.cmi.core.lesson_status, api.cmi.core.score.raw]).toEqual(["completed", "50"]);
  });

  test("the API is found past a frame of another origin, and from a window of its own", () => {
    const API = platform();
    const foreign = {
      parent: { API },
      get API() {
        throw new Error("another origin");
      },
    };
    expect(findApi({ parent: foreign })).toBe(API);
    expect(findApi({ opener: { parent: { API } } })).toBe(API);
    expect(findApi({})).toBeUndefined();
  });
});
