import type { Feature } from "../source.ts";

/** The sorts, symbols and commands of theories that are not read. A user's own declaration comes first. */
const VOCABULARY: readonly [Feature, RegExp][] = [
  ["constant-arrays", /^const$/],
  ["set-operators", /^(?:set\..+|singleton|insert|card|complement|univset)$/],
  ["bags", /^(?:Bag|bag|bag\..+)$/],
  ["quantifiers", /^(?:forall|exists|lambda)$/],
  ["bit-vectors", /^(?:BitVec|bv(?:\d+|not|neg|and|x?or|add|sub|mul|[us](?:div|rem|[lg][te])|shl|[la]shr))$/],
  ["bit-vectors", /^(?:concat|extract|(?:zero|sign)_extend|rotate_(?:left|right)|int2bv|bv2nat)$/],
  ["strings", /^(?:String|RegLan|Seq|(?:str|re|seq)\..+)$/],
  ["datatypes", /^(?:declare-(?:co)?datatypes?|match|is|List|Tuple)$/],
  ["floating-point", /^(?:FloatingPoint|Float\d+|RoundingMode|fp|fp\..+|to_fp)$/],
  ["optimisation", /^(?:minimize|maximize|minmax|maxmin|assert-soft|get-objectives)$/],
  ["nonlinear", /^(?:exp|sin|cos|tan|sqrt)$/],
  ["recursion", /^define-funs?-rec$/],
  ["cardinality", /^(?:at-most|at-least|pb(?:le|ge|eq))$/],
];

export const featureOf = (word: string): Feature | undefined =>
  VOCABULARY.find(([, pattern]) => pattern.test(word))?.[0];
