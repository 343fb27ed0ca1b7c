import { constructorValue, enumerationOf, isConstructor } from "../../../logic/enumeration.ts";
import { isEquation, type Sort, subtermsOf, type Term } from "../../../logic/term.ts";
import { type Block, column, hint, type TableCell, table, text } from "../../../pictures/blocks.ts";
import { formula, termText } from "../../../pictures/text.ts";
import type { ComponentPicture } from "../../combination/picture/component-scene.ts";

const MAX_TERMS = 30;
const MAX_CONSTRUCTORS = 16;

/** For each enumeration, its terms against its constructors, with = or ≠ where a literal of the trail says so. */
export const enumerationTables: ComponentPicture = ({ problem, trail }) => {
  const atoms = [...trail].flatMap((literal) => {
    const atom = problem.atoms.get(Math.abs(literal));
    return atom ? [{ atom, sign: literal > 0 ? "=" : "≠" }] : [];
  });
  const signs = new Map<string, string>();
  for (const { atom, sign } of atoms.filter(({ atom }) => isEquation(atom)))
    for (const [i, { id }] of atom.args.entries())
      signs.set(`${id} ${constructorValue(atom.args[1 - i])}`, sign);
  const terms = subtermsOf(atoms.map(({ atom }) => atom)).filter(
    (term) => enumerationOf(term.sort) && !isConstructor(term),
  );

  const tableOf = (sort: Sort): Block => {
    const all = enumerationOf(sort)?.constructors ?? [];
    const names = all.slice(0, MAX_CONSTRUCTORS);
    const own = terms.filter((term) => term.sort === sort);
    const cellsOf = (term: Term): TableCell[] => [
      { ...text(termText(term, 32)), header: "row" },
      ...names.map((_, value) => text(formula(signs.get(`${term.id} ${value}`) ?? "·"), { align: "center" })),
    ];
    const head = ["", ...names].map(
      (name): TableCell => ({ ...text(formula(name), { align: "center" }), header: "col" }),
    );
    const rows = [head, ...own.slice(0, MAX_TERMS).map(cellsOf)].map((cells) => ({ cells }));
    const isCut = own.length > MAX_TERMS || all.length > names.length;
    return column([
      table(rows, { gap: [4, 16] }),
      isCut && hint(`At most ${MAX_TERMS} terms and ${MAX_CONSTRUCTORS} constructors are shown.`),
    ]);
  };
  return [...new Set(terms.map(({ sort }) => sort))].map(tableOf);
};
