import type { Piece } from "../../logic/print-arithmetic.ts";
import type { Term } from "../../logic/term.ts";
import { headParts, OP, type WordOperatorName } from "./signature.ts";

const INFIX: Partial<Record<WordOperatorName, string>> = {
  bvadd: "+",
  bvsub: "−",
  bvmul: "·",
  bvudiv: "/",
  bvurem: "%",
  bvand: "&",
  bvor: "|",
  bvxor: "^",
  bvshl: "<<",
  bvlshr: ">>",
  bvult: "<",
  bvule: "≤",
  bvugt: ">",
  bvuge: "≥",
};

const PREFIX: Partial<Record<WordOperatorName, string>> = { bvnot: "~", bvneg: "−" };

const operand = (term: Term): Piece[] => (term.op === OP && term.name in INFIX ? ["(", term, ")"] : [term]);

/** The signs of C, on unsigned words. Any other operator is printed as a call. */
export function pieces({ name: head, args, sort }: Term): Piece[] | undefined {
  const [name, indices] = headParts(head) as [WordOperatorName, number[]];
  if (INFIX[name]) {
    const sign = ` ${INFIX[name]} `;
    // A comparison may stand after ¬.
    if (sort === "Bool") return ["(", args[0], sign, args[1], ")"];
    return [...operand(args[0]), sign, ...operand(args[1])];
  }
  if (PREFIX[name]) return [PREFIX[name], ...operand(args[0])];
  if (name === "extract") return [...operand(args[0]), `[${indices.join(":")}]`];
  return indices.length > 0 ? [`${name}(`, args[0], `, ${indices[0]})`] : undefined;
}
