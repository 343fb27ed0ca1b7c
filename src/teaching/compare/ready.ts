import type { StrategyName } from "../../search/strategies.ts";
import type { Contender, Contest, Generated } from "./comparison.ts";
import type { Measure } from "./trial.ts";

/** The contenders differ in one thing, and the first is the one that does without it. */
export interface ReadyComparison extends Contest {
  readonly title: string;
  /** What to see in the result. */
  readonly point: string;
  readonly subject: Generated;
  /** The one that is plotted. */
  readonly measure: Measure;
}

const textbook = (strategy: StrategyName, changes: Contender["changes"] = {}): Contender => ({
  strategy,
  preset: "textbook",
  changes,
});

const USUAL = { samples: 5, stepLimit: 100_000, measure: "steps" } as const;

export const READY_COMPARISONS: readonly ReadyComparison[] = [
  {
    ...USUAL,
    title: "Backjumping pays",
    point:
      "dpll tries both values of every decision above a dead end. backjump skips those that played no part in it.",
    subject: { generator: "colouring", size: 22, seed: 1 },
    contenders: [textbook("dpll"), textbook("backjump")],
  },
  {
    ...USUAL,
    title: "Learning pays",
    point:
      "Both jump in the same way. backjump drops the clause and meets the same dead end again; cdcl keeps it.",
    subject: { generator: "colouring", size: 80, seed: 1 },
    contenders: [textbook("backjump"), textbook("cdcl")],
  },
  {
    ...USUAL,
    title: "Restarts pay",
    point:
      "Without restarts the first decisions, made blindly, stay in place. A restart lets VSIDS begin with the atoms of the conflicts. Short runs never restart.",
    subject: { generator: "colouring", size: 400, seed: 1 },
    stepLimit: 1_000_000,
    contenders: (["never", "luby"] as const).map((restarts) =>
      textbook("cdcl", { order: "vsids", phase: "saved", restarts }),
    ),
  },
  {
    ...USUAL,
    title: "Heuristics matter",
    point: "The rules are the same. VSIDS and BerkMin both decide the atoms of recent conflicts first.",
    subject: { generator: "3-sat", size: 100, seed: 1 },
    contenders: (["lowest", "vsids", "berkmin"] as const).map((order) => textbook("cdcl", { order })),
  },
  {
    ...USUAL,
    title: "Ask the theory early",
    point:
      "naive-lazy builds a whole model before each question, and starts again after it. online hears of a contradiction as soon as it arises. Both learn short lemmas here.",
    subject: { generator: "diamonds", size: 8, seed: 1 },
    contenders: [textbook("naive-lazy", { blocking: "explanation" }), textbook("online")],
  },
  {
    ...USUAL,
    title: "Theory propagation pays",
    point:
      "online learns that two tasks cannot go in some order only by trying it and meeting a conflict. propagate reads that off the constraint graph.",
    subject: { generator: "job-shop", size: 6, seed: 1 },
    measure: "conflicts",
    contenders: [textbook("online"), textbook("propagate")],
  },
  {
    ...USUAL,
    title: "Eager against lazy",
    point:
      "propagate has only the input's atoms, so it refutes each path through the diamonds on its own. eager adds an equality across each diamond, and can learn about that.",
    subject: { generator: "diamonds", size: 10, seed: 1 },
    contenders: [textbook("propagate"), textbook("eager")],
  },
  {
    ...USUAL,
    title: "Hard for all",
    point:
      "Every resolution proof of the pigeonhole principle is exponentially long, so even learning only lowers the slope.",
    subject: { generator: "pigeonhole", size: 7, seed: 1 },
    contenders: [textbook("dpll"), textbook("cdcl")],
  },
];
