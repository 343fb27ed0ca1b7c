import type { Trail } from "../../kernel/trail.ts";
import { inputAtomCount } from "../../kernel/vocabulary.ts";
import { atomOf, type Clause, type Literal } from "../../logic/clause.ts";
import type { Problem } from "../../logic/problem.ts";
import { subtermsOf, type Term } from "../../logic/term.ts";
import { partitionOf } from "./atom-partition.ts";
import type { CombinedCertificate } from "./certificate.ts";
import { instanceIn } from "./check.ts";
import { componentsOf } from "./combination.ts";
import { type Component, componentOf } from "./component.ts";
import { arithmeticOf } from "./pure-arithmetic.ts";

/** What the trail's equalities between shared terms say so far. Any other pair is still open. */
export interface Arrangement {
  readonly classes: readonly (readonly Term[])[];
  /** By their places in `classes`, which are one place if the trail is inconsistent. */
  readonly apart: readonly { readonly left: number; readonly right: number; readonly literal: Literal }[];
}

/** DPLL(T₁, …, Tₙ) at one trail, for showing. */
export interface Overview {
  /** An equality between shared constants is a literal of each component that shares them. */
  readonly components: readonly {
    readonly component: Component;
    readonly title: string;
    readonly literals: readonly Literal[];
  }[];
  /** Constants, unless the atoms are not pure. */
  readonly shared: readonly { readonly term: Term; readonly users: readonly Component[] }[];
  readonly arrangement: Arrangement;
}

/** Whose lemma it is. */
export interface Origin {
  readonly component: Component;
  readonly title: string;
  /** For arrays and sets: the axiom, and the term that each of its variables stands for. */
  readonly instance?: {
    readonly axiom: string;
    readonly schema: string;
    readonly terms: Readonly<Record<string, Term>>;
    /** The variable that stands for a fresh constant. */
    readonly witness?: string;
  };
}

function titleOf(component: Component, usesDifferences: boolean): string {
  if (component === "arithmetic") return usesDifferences ? "difference logic" : "linear arithmetic";
  return component === "euf" ? "EUF" : component;
}

/** Precondition: the combined theory accepts the certificate for the clause. */
export function originOf(problem: Problem, clause: Clause, certificate: CombinedCertificate): Origin {
  // Congruence closure holds the terms of enumerations, which have no operator of their own.
  const component = certificate.component === "enumerations" ? "euf" : certificate.component;
  const title =
    component === certificate.component
      ? titleOf(component, "solver" in certificate && certificate.solver === "difference")
      : certificate.component;
  const found = instanceIn(problem, clause, certificate);
  if (!found) return { component, title };
  const { name, schema, witness } = found.axiom;
  return { component, title, instance: { axiom: name, schema, terms: found.binding, witness } };
}

/** The terms of the input and of the literals. The problem may have more, from later steps or other branches. */
export function termsInUse(problem: Problem, literals: readonly Literal[]): Term[] {
  const input = [...problem.atoms.keys()].filter((atom) => atom <= inputAtomCount(problem));
  return subtermsOf([...input, ...literals].flatMap((literal) => problem.atoms.get(atomOf(literal)) ?? []));
}

export function overviewOf(problem: Problem, trail: Trail): Overview {
  const partition = partitionOf(problem);
  const present = componentsOf(problem);
  const literals = trail.literals();
  const termOf = (literal: Literal): Term => problem.atoms.get(atomOf(literal)) as Term;
  const usersOf = (term: Term): Component[] => {
    const users = partition.usersOf(term);
    return users.length === 1 && partition.isSharedNumber(term) ? [present[0], ...users] : users;
  };
  const ownersOf = (atom: Term): Component[] => {
    const named = (atom.op === "=" ? atom.args : [atom]).flatMap((term) => componentOf(term) ?? []);
    const [left = [], right = []] = atom.args.map(usersOf);
    const owners = named.length > 0 ? named : left.filter((user) => right.includes(user));
    return owners.length > 0 ? owners : [present[0]];
  };

  const own = literals.filter((literal) => partition.knows(atomOf(literal)));
  const between = own.filter((literal) => partition.isSharedEquality(atomOf(literal)));
  const shared = termsInUse(problem, literals).filter((term) => partition.isShared(term));
  const { usesDifferences } = arithmeticOf(problem);
  return {
    components: present.map((component) => ({
      component,
      title: titleOf(component, usesDifferences),
      literals: own.filter((literal) => ownersOf(termOf(literal)).includes(component)),
    })),
    shared: shared.map((term) => ({ term, users: usersOf(term) })),
    arrangement: arrangementOf(shared, between, termOf),
  };
}

function arrangementOf(
  shared: readonly Term[],
  literals: readonly Literal[],
  termOf: (literal: Literal) => Term,
): Arrangement {
  const classOf = new Map(shared.map((term) => [term, [term]]));
  const sidesOf = (literal: Literal): Term[][] =>
    termOf(literal).args.map((side) => classOf.get(side) as Term[]);
  for (const literal of literals.filter((each) => each > 0)) {
    const [larger, smaller] = sidesOf(literal).sort((a, b) => b.length - a.length);
    for (const term of larger === smaller ? [] : smaller) {
      larger.push(term);
      classOf.set(term, larger);
    }
  }
  const classes = [...new Set(classOf.values())].map((members) => members.sort((a, b) => a.id - b.id));
  const places = new Map(classes.map((members, place) => [members, place]));
  const apart = literals
    .filter((literal) => literal < 0)
    .map((literal) => {
      const [left, right] = sidesOf(literal).map((members) => places.get(members) as number);
      return { left, right, literal };
    });
  return { classes, apart };
}
