import type { Wire } from "../gates.ts";
import type { CircuitModel } from "./candidate.ts";
import type { WordNode } from "./words/node.ts";

/** Those of Ackermann's constraints that the candidate breaks: equal arguments give equal values. */
export function functionLemmas(candidate: CircuitModel, applications: readonly WordNode[]): Wire[] {
  const { bits } = candidate;
  const argsOf = ({ op, args }: WordNode): readonly WordNode[] =>
    op === "bvmul" && candidate.valueOf(args[0]) > candidate.valueOf(args[1]) ? args.toReversed() : args;
  const lemmas: Wire[] = [];
  const first = new Map<string, WordNode>();
  for (const word of applications) {
    const key = `${word.op} ${word.indices} ${word.width} ${argsOf(word).map((arg) => candidate.valueOf(arg))}`;
    const other = first.get(key);
    if (!other) first.set(key, word);
    else if (candidate.valueOf(other) !== candidate.valueOf(word)) {
      const sameArgs = bits.netlist.all(argsOf(word).map((arg, i) => bits.equal(arg, argsOf(other)[i])));
      lemmas.push(bits.netlist.or(-sameArgs, bits.equal(word, other)));
    }
  }
  return lemmas;
}
