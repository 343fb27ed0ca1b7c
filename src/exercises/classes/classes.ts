import * as v from "valibot";
import { text as textSchema } from "../../derivation/schema.ts";
import { printSmtTerm } from "../../input/smtlib/print.ts";
import { withoutNewAtoms } from "../../kernel/vocabulary.ts";
import { atomOf, type Literal, negateAll } from "../../logic/clause.ts";
import { evaluate } from "../../logic/model.ts";
import { listed, type Part, type Phrase, say } from "../../logic/phrase.ts";
import { printTerm } from "../../logic/print.ts";
import { BOOL, subtermsOf, type Term } from "../../logic/term.ts";
import { ask, type ProofTask } from "../../search/proof-task.ts";
import { atomsAt } from "../../teaching/splitting.ts";
import { closureOf } from "../../theories/euf/closure.ts";
import { theoryOf } from "../../theories/registry.ts";
import type { Feedback } from "../feedback.ts";
import { MAX_CHOICES, type Partition } from "../form.ts";
import type { ExerciseKind } from "../kind.ts";
import { shareOfTicks } from "../marks/marks.ts";
import { correct, known, type Situation, wrong } from "../situation.ts";
import { findClasses } from "./generate.ts";

/** Shared subterms can unfold exponentially, so a term's length is tested before it is written out. */
const MAX_TERM_LENGTH = 60;

const shown = (term: Term): Part => ({ math: printTerm(term) });

const setOf = (terms: readonly Term[]): Part => ({
  math: `{${terms.map((term) => printTerm(term)).join(", ")}}`,
});

function termsIn(situation: Situation): Term[] {
  const atoms = atomsAt(situation).flatMap((atom) => situation.problem.atoms.get(atom) ?? []);
  return subtermsOf(atoms).filter((term) => term.sort !== BOOL);
}

/** `key` is the term in SMT-LIB, as an answer holds it. */
export const termsToSort = (situation: Situation): { key: string; term: Term }[] =>
  termsIn(situation).map((term) => ({ key: printSmtTerm(term), term }));

const equalitiesIn = ({ problem, state }: Situation): Literal[] =>
  state.trail.literals().filter((literal) => literal > 0 && problem.atoms.get(atomOf(literal))?.op === "=");

interface Merge {
  readonly left: Term;
  readonly right: Term;
  /** Absent for a congruence. */
  readonly literal?: Literal;
}

/** The classes, and in order the merges that made them. */
function closureIn(situation: Situation): { classes: Term[][]; merges: Merge[] } {
  const terms = new Map<unknown, Term>(termsIn(situation).map((term) => [term.id, term]));
  // A merge through a term that is not on show would explain nothing.
  const problem = withoutNewAtoms(situation.problem, new Set(atomsAt(situation)));
  const { classes, merges } = closureOf(problem, equalitiesIn(situation));
  return {
    classes: classes.map((refs) => refs.flatMap((ref) => terms.get(ref) ?? [])).filter((it) => it.length > 0),
    merges: merges.flatMap(({ cause, literal, ...sides }) => {
      const [left, right] = [terms.get(sides.left), terms.get(sides.right)];
      return left && right ? [{ left, right, literal: cause === "literal" ? literal : undefined }] : [];
    }),
  };
}

/** Without a full stop. */
function whyEqual({ left, right, literal }: Merge): Phrase {
  if (literal) return say`${{ literal }} is on the trail`;
  const pairs = left.args.flatMap((arg, i) =>
    arg === right.args[i] ? [] : [{ math: `${printTerm(arg)} = ${printTerm(right.args[i])}` }],
  );
  return say`by congruence, ${{ math: left.name }} gives equal results for ${listed(pairs)}`;
}

function listOf(classes: readonly Term[][]): Phrase {
  const joined = classes.filter((members) => members.length > 1).map(setOf);
  if (joined.length === 0) return say`Every term is alone in its class.`;
  const rest = joined.length < classes.length ? " Every other term is alone." : "";
  return say`The equalities join ${listed(joined, joined.length)}.${rest}`;
}

interface Answer {
  /** Terms in SMT-LIB. A term that is left out is alone in its class. */
  readonly classes?: Partition;
}

/** Every term in exactly one class, in the terms' order. */
function partition(keys: readonly string[], given: Partition): Partition {
  const classOf = (key: string): unknown => given.find((members) => members.includes(key)) ?? key;
  return [...new Set(keys.map(classOf))].map((each) => keys.filter((key) => classOf(key) === each));
}

const pairsIn = (groups: Partition): string[] =>
  groups.flatMap((keys) => keys.flatMap((key, i) => keys.slice(0, i).map((other) => `${other} ${key}`)));

export const classes: ExerciseKind<object, Answer> = {
  title: "Find the congruence classes",
  taskFields: {},
  answerFields: {
    classes: v.optional(
      v.array(v.array(textSchema, "expected a list of terms"), "expected a list of classes"),
    ),
  },
  renumber: (answer) => answer,
  display: { hidesConflict: true, solvedView: { tab: "theory" } },
  variants: () => [{ task: {} }],
  generator: { levels: ["Chains of equations", "More applications", "Nested terms"], draw: findClasses },
  work: {
    by: "form",
    share(situation, { classes = [] }) {
      const keys = termsToSort(situation).map(({ key }) => key);
      const right = closureIn(situation).classes.map((members) => members.map(printSmtTerm));
      const [all, wanted, joined] = [[keys], right, classes].map((it) => pairsIn(partition(keys, it)));
      return known(shareOfTicks(all, wanted, joined));
    },
    form(situation, entered) {
      const labels = new Map(termsToSort(situation).map(({ key, term }) => [key, printTerm(term)]));
      return {
        legend: say`Click two terms to put their classes together`,
        inputs: [{ type: "partition", name: "classes", labels }],
        answer: { classes: partition([...labels.keys()], entered.classes ?? []) },
      };
    },
  },

  wording: () => say`Sort the terms into the congruence classes that the equalities on $M$ give.`,

  objection(situation) {
    if (theoryOf(situation.problem)?.id !== "euf") return "This is not a problem of EUF.";
    const terms = termsIn(situation);
    if (terms.length > MAX_CHOICES || terms.some((term) => printTerm(term).length > MAX_TERM_LENGTH))
      return "The terms are too many or too long to show.";
    if (terms.some(({ args }) => args.some((arg) => arg.sort === BOOL)))
      return "A function takes a truth value, so the equalities alone do not settle the classes.";
    return equalitiesIn(situation).length === 0 ? "There is no equality on the trail." : undefined;
  },

  *judge(situation, answer) {
    const terms = new Map(termsToSort(situation).map(({ key, term }) => [key, term]));
    const groupOf = new Map<Term, readonly string[]>();
    for (const group of answer.classes ?? []) {
      for (const key of new Set(group)) {
        const term = terms.get(key);
        if (!term) return wrong(say`${{ math: key }} is not one of the terms.`);
        if (groupOf.has(term)) return wrong(say`${shown(term)} is in two classes, and a term has only one.`);
        groupOf.set(term, group);
      }
    }
    const areJoined = (a: Term, b: Term): boolean => groupOf.has(a) && groupOf.get(a) === groupOf.get(b);

    // The first merge that was missed rests only on those that the student has made.
    const { classes, merges } = closureIn(situation);
    const missed = merges.find(({ left, right }) => !areJoined(left, right));
    if (missed)
      return wrong(
        say`${shown(missed.left)} and ${shown(missed.right)} belong together: ${whyEqual(missed)}.`,
      );
    for (const [place, members] of classes.entries()) {
      const others = classes.slice(place + 1).find(([other]) => areJoined(members[0], other));
      if (others) return yield* whyApart(situation, classes, members, others);
    }
    return correct(listOf(classes));
  },

  solution(situation) {
    return known({
      answer: { classes: closureIn(situation).classes.map((members) => members.map(printSmtTerm)) },
    });
  },

  hints(situation) {
    const { classes, merges } = closureIn(situation);
    const congruence = merges.find(({ literal }) => !literal);
    return known([
      say`Start with each term alone, and join the two sides of each equality on $M$. A disequality joins nothing.`,
      congruence
        ? say`Then join the applications of one function to equal arguments, such as ${shown(congruence.left)} and ${shown(congruence.right)}, until nothing changes.`
        : say`Then look for applications of one function to equal arguments. Here they join nothing more.`,
      listOf(classes),
    ]);
  },
};

function* whyApart(
  situation: Situation,
  classes: readonly Term[][],
  members: readonly Term[],
  others: readonly Term[],
): ProofTask<Feedback> {
  const { problem } = situation;
  const areEqual = (a: Term, b: Term): boolean => classes.some((it) => it.includes(a) && it.includes(b));
  const applyOneFunction = (a: Term, b: Term): boolean => a !== b && a.name === b.name && a.args.length > 0;
  const pairsOf = (these: readonly Term[], those: readonly Term[]): Term[][] =>
    these.flatMap((a) => those.flatMap((b) => (applyOneFunction(a, b) ? [[a, b]] : [])));

  let [left, right] = [members[0], others[0]];
  let reason = say`no chain of equalities and congruences leads from one to the other`;
  const [alike] = pairsOf(members, others);
  const above = classes
    .flatMap((it) => pairsOf(it, it))
    .find(([a, b]) => a.args.some((arg, i) => members.includes(arg) && others.includes(b.args[i])));
  if (above) {
    const place = above[0].args.findIndex(
      (arg, i) => members.includes(arg) && others.includes(above[1].args[i]),
    );
    [left, right] = above.map(({ args }) => args[place]);
    reason = say`${shown(above[0])} equals ${shown(above[1])}, but a function may give one result for different arguments`;
  } else if (alike) {
    [left, right] = alike;
    const place = left.args.findIndex((arg, i) => !areEqual(arg, right.args[i]));
    reason = say`congruence needs equal arguments, and nothing makes ${shown(left.args[place])} equal to ${shown(right.args[place])}`;
  }

  const text = say`${shown(left)} and ${shown(right)} need not be equal: ${reason}.`;
  const { counterModel: witness } = yield* ask({
    problem,
    premises: [],
    goal: negateAll(equalitiesIn(situation)),
  });
  const values = witness && evaluate(problem.terms, witness.model);
  if (!values || values[left.id] === values[right.id]) return wrong(text);
  const shows = say`makes the equalities on $M$ true, and keeps ${shown(left)} and ${shown(right)} apart`;
  return wrong(text, { counterModel: { witness, shows } });
}
