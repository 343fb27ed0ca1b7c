import type { Signature } from "../../logic/signature.ts";
import type { Sort } from "../../logic/term.ts";
import { type SetValue, sameValue, setValue, type Value } from "../../logic/value.ts";

export type SetOperator =
  "set.member" | "set.union" | "set.inter" | "set.minus" | "set.subset" | "set.empty" | "set.singleton";

export const SINGLETON = "set.singleton";
export const UNION = "set.union";

const ELEMENT = 0;

export const isSetSort = (sort: Sort): boolean => sort.startsWith("(Set ");

const membersOf = (set: Value): readonly Value[] => (set as SetValue).members;

const contains = (set: Value, value: Value): boolean => membersOf(set).some((it) => sameValue(it, value));

/** The names are cvc5's, and the aliases CVC4's. */
export const SETS: Signature<SetOperator> = {
  id: "sets",
  sort: {
    name: "Set",
    arity: 1,
    noun: "a set",
    defaultValue: { members: [] },
    // A union of singletons, as cvc5 gives it.
    smtlibValue({ members }: SetValue, sort, part) {
      const singletons = members.map((member) => `(set.singleton ${part(ELEMENT, member)})`);
      const last = singletons.pop() ?? `(as set.empty ${sort})`;
      return singletons.map((it) => `(set.union ${it} `).join("") + last + ")".repeat(singletons.length);
    },
  },
  operators: {
    "set.empty": {
      domain: [],
      range: "Set",
      meaning: () => setValue([]),
      aliases: "emptyset",
      textbook: { form: "empty", signs: "∅ \\emptyset \\varnothing", noun: "The empty set" },
      role: "empty",
    },
    "set.singleton": {
      domain: [ELEMENT],
      range: "Set",
      meaning: setValue,
      // Written with braces. This name cannot be typed, so it takes none from the user.
      textbook: { form: "call", signs: "set.singleton" },
    },
    "set.member": {
      domain: [ELEMENT, "Set"],
      range: "Bool",
      meaning: ([x, set]) => contains(set, x),
      aliases: "member",
      textbook: {
        form: "relation",
        signs: "∈ \\[Element] ∊ \\in",
        words: "in",
        negated: "∉ ∈\u0338 \u0338∈ /∈ \\notin \\not\\in",
        negatedWords: "notin",
      },
      toolNames: "IsMember",
      role: "membership",
    },
    "set.subset": {
      domain: ["Set", "Set"],
      range: "Bool",
      meaning: ([a, b]) => membersOf(a).every((x) => contains(b, x)),
      aliases: "subset",
      textbook: {
        form: "relation",
        signs: "⊆ \\subseteq \\subseteqq",
        words: "subset subseteq",
        negated: "⊈ ⊆\u0338 \u0338⊆ \\nsubseteq \\not\\subseteq",
        converse: "⊇ \\supseteq \\supseteqq",
        negatedConverse: "⊉ ⊇\u0338 \u0338⊇ \\nsupseteq \\not\\supseteq",
      },
      toolNames: "IsSubset",
      role: "inclusion",
    },
    "set.union": {
      domain: ["Set", "Set"],
      range: "Set",
      isAssociative: true,
      meaning: (sets) => setValue(sets.flatMap(membersOf)),
      aliases: "union",
      textbook: { form: "infix", signs: "∪ ⋃ \\cup", words: "union", bindsLike: "plus" },
      toolNames: "SetUnion Union",
    },
    "set.inter": {
      domain: ["Set", "Set"],
      range: "Set",
      isAssociative: true,
      meaning: ([a, b]) => setValue(membersOf(a).filter((x) => contains(b, x))),
      aliases: "intersection",
      textbook: { form: "infix", signs: "∩ ⋂ \\cap", words: "inter intersect", bindsLike: "times" },
      toolNames: "SetIntersect Intersection",
    },
    "set.minus": {
      domain: ["Set", "Set"],
      range: "Set",
      meaning: ([a, b]) => setValue(membersOf(a).filter((x) => !contains(b, x))),
      aliases: "setminus",
      textbook: {
        form: "infix",
        signs: "∖ ⧵ \\setminus \\smallsetminus \\backslash",
        words: "setminus",
        bindsLike: "plus",
      },
      toolNames: "SetDifference Complement",
      role: "difference",
    },
  },
  palette: [
    ["∈", "in"],
    ["∪", "union", "cup"],
    ["∩", "inter", "cap"],
    ["⊆", "subseteq"],
    ["∖", "minus", "setminus"],
    ["∅", "empty", "emptyset"],
    ["∉", "notin"],
  ],
  // Only cvc5 has these sets.
  logic: { suffix: "FS", reserved: /^Set$|^(?:set|rel)\./ },
};
