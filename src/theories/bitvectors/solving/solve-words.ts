// Decides a problem about words alone, where nobody is to read its clauses.
import type { Reject } from "../../../logic/lowered.ts";
import type { Model } from "../../../logic/model.ts";
import { stopIfAsked } from "../../../logic/stop.ts";
import type { Term } from "../../../logic/term.ts";
import { ArrayLemmas } from "./array-lemmas.ts";
import type { NewSolver } from "./bits/clause-solver.ts";
import { Netlist } from "./bits/netlist.ts";
import { CircuitModel } from "./candidate.ts";
import { CircuitSearch, satisfyOnce } from "./circuit-search.ts";
import { functionLemmas } from "./function-lemmas.ts";
import { costlyAmong, lawsOf } from "./postponing.ts";
import { WordBits } from "./word-bits.ts";
import { WordBuilder } from "./words/builder.ts";
import { fromTerms } from "./words/from-terms.ts";
import { isLiteral, partsFirst, type WordNode } from "./words/node.ts";
import { simplifyWords } from "./words/simplify.ts";
import { toModel } from "./words/to-model.ts";
import type { WordModel } from "./words/values.ts";

/** So many searches leave operators out, and each may take so many conflicts. */
const ROUGH_SEARCHES = 2;
const ROUGH_CONFLICTS = 5000;

/** Reads of named arrays at literal indexes are as good as unknowns. */
function mayNeedLemmas(words: readonly WordNode[], postponed: ReadonlySet<WordNode>): boolean {
  if (postponed.size > 1) return true;
  return words.some(({ op, args }) =>
    op === "select"
      ? args[0].op !== "unknown" || !isLiteral(args[1])
      : op === "apply" || (op === "=" && args[0].indexWidth > 0),
  );
}

class WordSearch {
  private readonly words: WordNode[];
  /** Formulas that hold in every model, or that some value of a new index makes true. */
  private readonly laws: WordNode[] = [];
  /** For each equation between arrays: that they differ at a new index. */
  private readonly differences = new Map<WordNode, WordNode>();

  constructor(
    private readonly w: WordBuilder,
    private readonly assertions: readonly WordNode[],
    private readonly newSolver: NewSolver,
    private readonly reject: Reject,
  ) {
    for (const word of partsFirst(assertions)) {
      const [a, b] = word.args;
      this.laws.push(...lawsOf(w, word));
      if (word.op !== "=" || a.indexWidth === 0) continue;
      const index = w.unknown(a.indexWidth);
      const differs = w.not(w.equal(w.select(a, index), w.select(b, index)));
      this.differences.set(word, differs);
      this.laws.push(w.or(word, differs));
    }
    this.words = partsFirst([...assertions, ...this.differences.values(), ...this.laws]);
  }

  run(): WordModel | "unsat" {
    const postponed = costlyAmong(this.words);
    for (let searches = 1; ; searches++) {
      const outcome = this.without(postponed);
      if (!Array.isArray(outcome)) return outcome;
      if (searches === ROUGH_SEARCHES) postponed.clear();
      for (const word of outcome) postponed.delete(word);
    }
  }

  /** Gives the postponed words that are needed after all, if there are any. */
  private without(postponed: ReadonlySet<WordNode>): WordModel | "unsat" | WordNode[] {
    const { w, words, assertions, differences } = this;
    const netlist = new Netlist(this.reject);
    const bits = new WordBits(netlist, words, postponed);
    const search = mayNeedLemmas(words, postponed) && new CircuitSearch(netlist, this.newSolver(false));
    const conflicts = postponed.size > 0 ? ROUGH_CONFLICTS : Number.POSITIVE_INFINITY;
    let wires = assertions.concat(this.laws).map((formula) => bits.of(formula)[0]);
    for (;;) {
      stopIfAsked();
      const found = search
        ? search.satisfy(wires, conflicts)
        : satisfyOnce(netlist, wires, this.newSolver, conflicts);
      if (typeof found !== "function") return found ?? [...postponed];
      const candidate = new CircuitModel(bits, found);
      const relevant = [...candidate.relevantTo(assertions, differences)];
      const arrays = new ArrayLemmas(w, candidate, relevant);
      const applications = relevant.filter((word) => word.op === "apply" || postponed.has(word));
      wires = arrays.lemmas.concat(functionLemmas(candidate, applications));
      if (wires.length > 0) continue;

      const wrong = applications.filter((word) => postponed.has(word) && !candidate.isRightAbout(word));
      if (wrong.length > 0) return wrong;
      const model = candidate.modelOf(relevant);
      arrays.addTo(model);
      return model;
    }
  }
}

/** A model, which nothing has checked, or undefined if there is none. Precondition: the subterms `areAllWords`. */
export function solveWords(
  assertions: readonly Term[],
  subterms: readonly Term[],
  newSolver: NewSolver,
  reject: Reject,
): Model | undefined {
  const w = new WordBuilder();
  const translated = fromTerms(w, subterms);
  const simplified = simplifyWords(
    w,
    assertions.map(({ id }) => translated.words[id]),
  );
  const found = new WordSearch(w, simplified.assertions, newSolver, reject).run();
  return found === "unsat" ? undefined : toModel(subterms, translated, found, simplified.definitions);
}
