import { evaluate, type Model } from "../../logic/model.ts";
import { subtermsOf, type Term, TermTable } from "../../logic/term.ts";
import { decideEuf, GaveUp, modelBySearch } from "./deciders.ts";
import {
  type Parts,
  type PurificationStage,
  separate,
  sharedBy,
  stagesOf,
  type TheorySide,
} from "./parts.ts";
import type { Task } from "./tasks.ts";

/** `because` is a minimal set of the theory's literals, among them equalities that it was passed. */
export interface Pass {
  readonly kind: "pass";
  readonly from: TheorySide;
  readonly equality: Term;
  readonly because: readonly Term[];
}

/** Why "sat" was wrong: a theory entails one of these equalities, or else the two cannot agree on a size. */
export type NonConvexity =
  | { readonly kind: "not convex"; readonly side: TheorySide; readonly disjunction: readonly Term[] }
  | { readonly kind: "not stably infinite" };

export type Move =
  | ({ readonly kind: "purify" } & PurificationStage)
  | { readonly kind: "separate" | "check" | "gave up" }
  | Pass
  | { readonly kind: "unsat"; readonly side: TheorySide; readonly because: readonly Term[] }
  | { readonly kind: "sat"; readonly failure: NonConvexity | undefined };

export interface Trace {
  readonly parts: Parts;
  readonly shared: readonly Term[];
  readonly moves: readonly Move[];
}

const SIDES: readonly TheorySide[] = ["other", "euf"];

export const opposite = (side: TheorySide): TheorySide => (side === "euf" ? "other" : "euf");

/** Drops every item that the property can do without. */
const minimal = (items: readonly Term[], suffices: (some: readonly Term[]) => boolean): readonly Term[] =>
  items.reduce((kept, item) => {
    const rest = kept.filter((other) => other !== item);
    return suffices(rest) ? rest : kept;
  }, items);

/** The two theories, each with its part and the equalities that it has been passed. */
class Exchange {
  private readonly known: Record<TheorySide, Term[]>;

  constructor(
    private readonly task: Task,
    private readonly table: TermTable,
    parts: Parts,
    private readonly shared: readonly Term[],
  ) {
    this.known = { euf: [...parts.euf], other: [...parts.other] };
  }

  *moves(): Generator<Move> {
    for (let isFirst = true; ; isFirst = false) {
      const side = SIDES.find((each) => !this.decide(each, this.known[each]));
      if (side) {
        yield { kind: "unsat", side, because: minimal(this.known[side], (some) => !this.decide(side, some)) };
        return;
      }
      if (isFirst) yield { kind: "check" };
      const pass = this.passFrom("other") ?? this.passFrom("euf");
      if (!pass) break;
      this.known[opposite(pass.from)].push(pass.equality);
      yield pass;
    }
    yield { kind: "sat", failure: modelBySearch(this.task.reference) ? undefined : this.failure() };
  }

  private decide(side: TheorySide, literals: readonly Term[]): Model | undefined {
    return (side === "euf" ? decideEuf : this.task.other.decide)(literals, this.table.terms);
  }

  private modelAvoiding(
    side: TheorySide,
    equalities: readonly Term[],
    literals = this.known[side],
  ): Model | undefined {
    return this.decide(side, [...literals, ...equalities.map((each) => this.table.build("not", [each]))]);
  }

  /** An entailed equality holds in every model, so one model rules out most pairs. */
  private equalitiesIn(model: Model | undefined): Term[] {
    if (!model) return [];
    const values = evaluate(subtermsOf(this.shared), model);
    return this.shared.flatMap((left, i) =>
      this.shared
        .slice(i + 1)
        .filter((right) => left.sort === right.sort && values[left.id] === values[right.id])
        .map((right) => this.table.build("=", [left, right])),
    );
  }

  private passFrom(from: TheorySide): Pass | undefined {
    const equality = this.equalitiesIn(this.modelAvoiding(from, [])).find(
      (each) => this.modelAvoiding(opposite(from), [each]) && !this.modelAvoiding(from, [each]),
    );
    if (!equality) return undefined;
    const because = minimal(this.known[from], (some) => !this.modelAvoiding(from, [equality], [...some]));
    return { kind: "pass", from, equality, because };
  }

  /** Forbids each equality that a model has by chance. A convex theory always has another model. */
  private failure(): NonConvexity {
    for (const side of SIDES) {
      const avoided: Term[] = [];
      for (;;) {
        const model = this.modelAvoiding(side, avoided);
        if (!model) {
          const disjunction = minimal(avoided, (some) => !this.modelAvoiding(side, some));
          return { kind: "not convex", side, disjunction };
        }
        const byChance = this.equalitiesIn(model).find((each) => this.modelAvoiding(side, [each]));
        if (!byChance) break;
        avoided.push(byChance);
      }
    }
    return { kind: "not stably infinite" };
  }
}

/** The classical procedure, which passes single equalities and never splits. Its "sat" is checked by the full search. */
export function nelsonOppen(task: Task): Trace {
  const table = new TermTable(task.problem.terms);
  const { stages, pure } = stagesOf(task.problem, table);
  const parts = separate(pure, task.other.reads);
  const shared = sharedBy(parts);
  const moves: Move[] = [
    ...stages.map((stage): Move => ({ kind: "purify", ...stage })),
    { kind: "separate" },
  ];
  try {
    for (const move of new Exchange(task, table, parts, shared).moves()) moves.push(move);
  } catch (error) {
    if (!(error instanceof GaveUp)) throw error;
    moves.push({ kind: "gave up" });
  }
  return { parts, shared, moves };
}
