import { say } from "../../logic/phrase.ts";
import type { Axiom } from "../combination/axiom.ts";

export const READ_OF_WRITE: Axiom = {
  name: "read-of-write",
  component: "arrays",
  schema: "read(write(a, i, v), i) = v",
  literals: [["=", ["select", ["store", "a", "i", "v"], "i"], "v"]],
  explain: ({ a, i, v }) =>
    say`A read finds what was written: once ${v} is written to ${a} at ${i}, reading at ${i} gives ${v}. Congruence alone does not know that.`,
};

export const READ_OVER_WRITE: Axiom = {
  name: "read-over-write",
  component: "arrays",
  schema: "i = j ∨ read(write(a, i, v), j) = read(a, j)",
  literals: [
    ["=", "i", "j"],
    ["=", ["select", ["store", "a", "i", "v"], "j"], ["select", "a", "j"]],
  ],
  explain: ({ a, i, j }) =>
    say`A write to ${a} at ${i} changes nothing else. Either ${j} is that very index, or reading at ${j} gives the same before and after the write. The search may have to choose.`,
};

export const EXTENSIONALITY: Axiom = {
  name: "extensionality",
  component: "arrays",
  schema: "∃k. a = b ∨ read(a, k) ≠ read(b, k)",
  literals: [
    ["=", "a", "b"],
    ["not", ["=", ["select", "a", "k"], ["select", "b", "k"]]],
  ],
  witness: "k",
  explain: ({ a, b, k }) =>
    say`So far no read tells ${a} from ${b}. Two arrays that are not equal differ at some index, and the fresh constant ${k} names it.`,
};

export const READ_OF_CONSTANT: Axiom = {
  name: "read-of-constant",
  component: "arrays",
  schema: "read(constant-array(v), j) = v",
  literals: [["=", ["select", ["const", "v"], "j"], "v"]],
  explain: ({ v, j }) => say`This array holds ${v} at every index, and so at ${j}.`,
};

export const ARRAY_AXIOMS: readonly Axiom[] = [
  READ_OF_WRITE,
  READ_OVER_WRITE,
  EXTENSIONALITY,
  READ_OF_CONSTANT,
];
