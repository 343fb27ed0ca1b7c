import { BOOL, type Term, type TermTable } from "../../logic/term.ts";
import { clausesSaying, isLeaf, subformulasOf, withBinaryConnectives, withSign } from "./formula.ts";
import type { DefiningClause, EncodingStep, LectureEncoding } from "./step.ts";

/** Tseitin (1968), and Plaisted and Greenbaum (1986). Equal subformulas share a name. */
export function namingSteps(
  table: TermTable,
  assertions: ReadonlyMap<number, Term>,
  encoding: Exclude<LectureEncoding, "distribution">,
  freshName: (letter: string) => string,
): EncodingStep[] {
  const roots = [...assertions].map(([index, term]) => [index, withBinaryConnectives(table, term)] as const);
  const byPolarity = encoding === "plaisted-greenbaum";
  const polarities = byPolarity ? polaritiesBelow(roots.map(([, root]) => root)) : undefined;
  const literals = new Map<Term, Term>();
  const literalFor = (term: Term): Term => literals.get(term) ?? term;
  const flat = (term: Term): Term => table.withArgs(term, term.args.map(literalFor));
  const saying = (term: Term, value: boolean): DefiningClause[] =>
    clausesSaying(term, value).map((clause) =>
      clause.map(({ term, positive }) => withSign(literalFor(term), positive)),
    );

  const steps: EncodingStep[] = [];
  const seen = new Set<Term>();
  for (const [assertion, root] of roots) {
    const top = withSign(root, true);
    // By polarity the whole formula needs no name, as its clauses can be stated outright.
    const isOutright = byPolarity && !isLeaf(top.term);
    for (const subformula of subformulasOf(isOutright ? top.term.args : [root], seen)) {
      if (isLeaf(subformula)) continue;
      const meaning = flat(subformula);
      if (subformula.op === "not" && encoding !== "tseitin-negations") {
        literals.set(subformula, meaning);
        continue;
      }
      const name = table.apply(freshName("t"), [], BOOL);
      literals.set(subformula, name);
      const values = [true, false].filter((value) => polarities?.get(subformula)?.has(value) ?? true);
      const clauses = values.flatMap((value) =>
        saying(subformula, value).map((clause) => [{ term: name, positive: !value }, ...clause]),
      );
      const direction = values.length > 1 ? "↔" : values[0] ? "→" : "←";
      steps.push({ kind: "name", assertion, root, subformula, name, meaning, direction, clauses });
    }
    const clauses = isOutright ? saying(top.term, top.positive) : [[withSign(literalFor(root), true)]];
    steps.push({ kind: "assert", assertion, root, subformula: root, clauses });
  }
  return steps;
}

/** The signs with which each subformula occurs in another. */
function polaritiesBelow(roots: readonly Term[]): Map<Term, Set<boolean>> {
  const polarities = new Map<Term, Set<boolean>>();
  const todo = roots.map((root) => withSign(root, true));
  for (const { term, positive } of todo) {
    if (isLeaf(term)) continue;
    for (const part of clausesSaying(term, positive).flat()) {
      const signs = polarities.get(part.term) ?? new Set();
      if (!signs.has(part.positive)) todo.push(part);
      polarities.set(part.term, signs.add(part.positive));
    }
  }
  return polarities;
}
