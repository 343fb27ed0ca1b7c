import type { Signature } from "../../logic/signature.ts";
import type { Sort } from "../../logic/term.ts";
import { sameValue, type TableValue, tableValue } from "../../logic/value.ts";

export const READ = "select";
export const WRITE = "store";

const [INDEX, ELEMENT] = [0, 1];

export const arraySort = (index: Sort, element: Sort): Sort => `(Array ${index} ${element})`;

export const isArraySort = (sort: Sort): boolean => sort.startsWith("(Array ");

export const ARRAYS: Signature<"select" | "store" | "const"> = {
  id: "arrays",
  sort: {
    name: "Array",
    arity: 2,
    noun: "an array",
    defaultValue: { entries: [] },
    // Writes over a constant array, as z3 and cvc5 give it.
    smtlibValue({ entries, otherwise }: TableValue, sort, part) {
      const writes = entries.map(([index, held]) => ` ${part(INDEX, index)} ${part(ELEMENT, held)})`);
      return `${"(store ".repeat(writes.length)}((as const ${sort}) ${part(ELEMENT, otherwise)})${writes.join("")}`;
    },
  },
  operators: {
    select: {
      domain: ["Array", INDEX],
      range: ELEMENT,
      meaning: ([array, at], defaultOf) =>
        (array as TableValue).entries.find(([index]) => sameValue(index, at))?.[1] ??
        (array as TableValue).otherwise ??
        defaultOf(ELEMENT),
      textbook: { form: "call", signs: "read select" },
      toolNames: "Select",
      role: "indexing",
    },
    store: {
      domain: ["Array", INDEX, ELEMENT],
      range: "Array",
      meaning: ([array, index, held], defaultOf) =>
        tableValue(
          [...(array as TableValue).entries, [index, held]],
          defaultOf(ELEMENT),
          (array as TableValue).otherwise,
        ),
      textbook: { form: "call", signs: "write store" },
      toolNames: "Store Update",
      role: "updating",
    },
    // Only over numbers as indexes: see input/collections.ts.
    const: {
      domain: [ELEMENT],
      range: "Array",
      meaning: ([held], defaultOf) => tableValue([], defaultOf(ELEMENT), held),
      // This name cannot be typed, so it takes none from the user.
      textbook: { form: "call", signs: "constant-array" },
    },
  },
  logic: {
    prefix: "A",
    alone({ functions, sorts, integers, reals }) {
      if (reals) return "QF_AUFLIRA";
      if (functions) return "QF_AUFLIA";
      return integers ? (sorts ? "QF_AUFLIA" : "QF_ALIA") : "QF_AX";
    },
    reserved: /^(?:Array|select|store|eqrange)$/,
  },
};
