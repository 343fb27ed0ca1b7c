import { type Clause, hashClause, type Literal, sameClause } from "../logic/clause.ts";
import { clauseName } from "../logic/clause-names.ts";
import type { Model } from "../logic/model.ts";
import type { Labels } from "../logic/problem.ts";
import { IntMap } from "./int-map.ts";
import type { Proof } from "./proof.ts";

export interface Member {
  /** From 1, and shown by `nameOf`. Never used again once its clause is forgotten. */
  readonly id: number;
  readonly clause: Clause;
  readonly learned: boolean;
  /** It came by ExtendedLearn. */
  readonly split?: boolean;
  readonly proof: Proof;
}

/** A step that added a clause to exclude models. It is remembered even if the clause is forgotten. */
export interface Exclusion extends Pick<Member, "id" | "clause"> {
  readonly rule: string;
  /** From 1. */
  readonly number: number;
  /** One of those that it excluded. */
  readonly model: Model;
  readonly earlier: Exclusion | undefined;
}

interface Contents {
  readonly exclusion?: Exclusion;
  readonly size: number;
  readonly nextId: number;
  /** Of the distinct clauses, whatever their order. */
  readonly hash: number;
  readonly byId: IntMap<Member>;
  readonly byHash: IntMap<readonly Member[]>;
  readonly occurrences: IntMap<number>;
  /** The essential clauses entail all the others, which are therefore free to forget. */
  readonly essential: IntMap<true>;
  readonly hashMask: number;
  readonly labels: Labels | undefined;
}

const slotOf = (literal: Literal): number => (literal > 0 ? 2 * literal : 1 - 2 * literal);

/** A rule's conditions and then its effect look up the same clause. */
const lastLookup: { among?: ClauseSet; clause?: Clause; member?: Member } = {};

const prepared = new WeakMap<readonly Clause[], Contents>();

function* contentsOf(input: readonly Clause[]): Generator<number, Contents> {
  const hashMask = input.length < 16_000 ? 0xffff : 0xfffff;
  const byId = IntMap.from<Member>();
  const byHash = IntMap.from<readonly Member[]>();
  const occurrences = IntMap.from<number>();
  const essential = IntMap.from<true>();
  let [hash, id] = [0, 0];
  for (const clause of input) {
    if (++id % 1024 === 0) yield id / input.length;
    const member: Member = { id, clause, learned: false, proof: { kind: "input", clause, id } };
    const key = hashClause(clause);
    const bucket = byHash.get(key & hashMask) as Member[] | undefined;
    if (!bucket?.some((other) => sameClause(other.clause, clause))) hash = (hash + key) | 0;
    if (bucket) bucket.push(member);
    else byHash.fill(key & hashMask, [member]);
    byId.fill(id, member);
    essential.fill(id, true);
    for (const literal of clause)
      occurrences.fill(slotOf(literal), (occurrences.get(slotOf(literal)) ?? 0) + 1);
  }
  return {
    size: id,
    nextId: id + 1,
    hash,
    byId,
    byHash,
    occurrences,
    essential,
    hashMask,
    labels: undefined,
  };
}

/** The clauses N, in the order they came. Immutable. A clause that is given twice is held twice. */
export class ClauseSet {
  private constructor(private readonly contents: Contents) {}

  static of(input: readonly Clause[], labels?: Labels): ClauseSet {
    const known = prepared.get(input);
    if (known) return new ClauseSet({ ...known, labels });
    const building = contentsOf(input);
    let next = building.next();
    while (!next.done) next = building.next();
    return new ClauseSet({ ...next.value, labels });
  }

  /** Does the work of `of` ahead, and yields the share that is done wherever it can pause. */
  static *prepare(input: readonly Clause[]): Generator<number, void> {
    if (!prepared.has(input)) prepared.set(input, yield* contentsOf(input));
  }

  get size(): number {
    return this.contents.size;
  }

  get hash(): number {
    return this.contents.hash;
  }

  /** The newest. If there is one, the input has a model, and N is stronger than the input. */
  get exclusion(): Exclusion | undefined {
    return this.contents.exclusion;
  }

  members(): Member[] {
    return this.contents.byId.values();
  }

  nameOf({ id }: Pick<Member, "id">): string {
    return clauseName(this.contents, id);
  }

  /** The clause that a person means by this name. ω1 and ω_1 will do for ω₁, unless that leaves a doubt. */
  named(name: string): Member | undefined {
    const plain = (text: string): string =>
      text
        .normalize("NFKC")
        .replace(/[\s_{}]/g, "")
        .replaceAll("′", "'");
    const wanted = plain(name);
    const alike = this.members().filter((member) => plain(this.nameOf(member)) === wanted);
    return alike.length === 1 ? alike[0] : alike.find((member) => this.nameOf(member) === name.trim());
  }

  /** The oldest copy of the clause. */
  find(clause: Clause): Member | undefined {
    if (lastLookup.clause !== clause || lastLookup.among !== this) {
      lastLookup.member = this.bucketOf(hashClause(clause)).find((member) =>
        sameClause(member.clause, clause),
      );
      lastLookup.clause = clause;
      lastLookup.among = this;
    }
    return lastLookup.member;
  }

  findNewest(clause: Clause): Member | undefined {
    return this.bucketOf(hashClause(clause)).findLast((member) => sameClause(member.clause, clause));
  }

  occurs(literal: Literal): boolean {
    return (this.contents.occurrences.get(slotOf(literal)) ?? 0) > 0;
  }

  hasAtomOf(literal: Literal): boolean {
    return this.occurs(literal) || this.occurs(-literal);
  }

  isEssential(member: Member): boolean {
    return this.contents.essential.get(member.id) === true;
  }

  add(clause: Clause, proof: Proof, { split = false, essential = false } = {}): ClauseSet {
    const { nextId, byId, byHash, hashMask, hash, size } = this.contents;
    const member: Member = { id: nextId, clause, learned: true, split, proof };
    const key = hashClause(clause);
    return new ClauseSet({
      ...this.contents,
      size: size + 1,
      nextId: nextId + 1,
      hash: this.find(clause) ? hash : (hash + key) | 0,
      byId: byId.set(nextId, member),
      byHash: byHash.set(key & hashMask, [...this.bucketOf(key), member]),
      occurrences: this.counted(clause, 1),
      essential: essential ? this.contents.essential.set(nextId, true) : this.contents.essential,
    });
  }

  /** Adds a clause that the others do not entail. Proofs take it as given. */
  exclude(clause: Clause, role: "blocking" | "bound", rule: string, model: Model): ClauseSet {
    const { nextId: id, exclusion: earlier } = this.contents;
    const { contents } = this.add(clause, { kind: "input", clause, id, role }, { essential: true });
    const exclusion = { id, clause, rule, number: (earlier?.number ?? 0) + 1, model, earlier };
    return new ClauseSet({ ...contents, exclusion });
  }

  remove(member: Member): ClauseSet {
    const { byId, byHash, hashMask, hash, size } = this.contents;
    const key = hashClause(member.clause);
    const rest = this.bucketOf(key).filter((other) => other !== member);
    return new ClauseSet({
      ...this.contents,
      size: size - 1,
      hash: rest.some((other) => sameClause(other.clause, member.clause)) ? hash : (hash - key) | 0,
      byId: byId.set(member.id, undefined),
      byHash: byHash.set(key & hashMask, rest.length > 0 ? rest : undefined),
      occurrences: this.counted(member.clause, -1),
    });
  }

  withEssential(members: readonly Member[]): ClauseSet {
    let { essential } = this.contents;
    for (const { id } of members) essential = essential.set(id, true);
    return new ClauseSet({ ...this.contents, essential });
  }

  private bucketOf(key: number): readonly Member[] {
    return this.contents.byHash.get(key & this.contents.hashMask) ?? [];
  }

  private counted(clause: Clause, change: number): IntMap<number> {
    let { occurrences } = this.contents;
    for (const literal of clause) {
      occurrences = occurrences.set(slotOf(literal), (occurrences.get(slotOf(literal)) ?? 0) + change);
    }
    return occurrences;
  }
}
