import type { ReactNode } from "react";
import { isConstructor } from "../../logic/enumeration.ts";
import { defaultValue, type Model, type Value } from "../../logic/model.ts";
import type { Problem } from "../../logic/problem.ts";
import { elementSortOf, indexSortOf } from "../../logic/sort.ts";
import { BOOL, type Sort, subtermsOf, symbolsOf } from "../../logic/term.ts";
import { keyOf, type SetValue, sameValue, setValue, type TableValue } from "../../logic/value.ts";
import { More } from "./More.tsx";
import { ValueText } from "./ValueText.tsx";

const MAX_SYMBOLS = 60;
const MAX_ROWS = 24;

interface MappingProps {
  readonly name: string;
  readonly domain: readonly Sort[];
  readonly range: Sort;
  readonly rows: readonly { readonly args: readonly Value[]; readonly value: Value }[];
  readonly otherwise?: Value;
  readonly brackets: "()" | "[]";
}

/** A function, or a constant whose value is a table. */
function Mapping({ name, domain, range, rows, otherwise, brackets: [open, close] }: MappingProps): ReactNode {
  return (
    <table className="value-table" aria-label={name}>
      <tbody>
        {rows.slice(0, MAX_ROWS).map(({ args, value }) => (
          <tr key={args.map(keyOf).join()}>
            <th scope="row" className="math">
              {name}
              {args.map((arg, index) => (
                // biome-ignore lint/suspicious/noArrayIndexKey: an argument is its place
                <span key={index}>
                  {index === 0 ? open : ", "}
                  <ValueText value={arg} sort={domain[index]} />
                </span>
              ))}
              {close}
            </th>
            <td className="math">
              {" ↦ "}
              <ValueText value={value} sort={range} />
            </td>
          </tr>
        ))}
        {rows.length > MAX_ROWS && (
          <tr>
            <td colSpan={2}>
              <More total={rows.length} shown={MAX_ROWS} />
            </td>
          </tr>
        )}
        <tr>
          <th scope="row" className="math">
            <span className="more">{rows.length > 0 ? "any other" : "every"}</span>{" "}
            {`${name}${open}…${close}`}
          </th>
          <td className="math">
            {" ↦ "}
            <ValueText value={otherwise ?? defaultValue(range)} sort={range} />
          </td>
        </tr>
      </tbody>
    </table>
  );
}

interface SetsProps {
  readonly sort: Sort;
  readonly sets: readonly { readonly name: string; readonly value: SetValue }[];
}

/** The sets of one sort, against every element that is in some of them. */
function SetTable({ sort, sets }: SetsProps): ReactNode {
  const { members } = setValue(sets.flatMap(({ value }) => value.members));
  const shown = members.slice(0, MAX_ROWS);
  return (
    <table className="value-table" data-sets aria-label={`Sets of ${elementSortOf(sort)}`}>
      <thead>
        <tr>
          <td />
          {shown.map((member) => (
            <th key={keyOf(member)} scope="col">
              <ValueText value={member} sort={elementSortOf(sort)} />
            </th>
          ))}
          {members.length > MAX_ROWS && (
            <th scope="col">
              <More total={members.length} shown={MAX_ROWS} />
            </th>
          )}
          <th scope="col" className="more">
            {members.length > 0 ? "any other" : "every element"}
          </th>
        </tr>
      </thead>
      <tbody>
        {sets.map(({ name, value }) => (
          <tr key={name} className="math">
            <th scope="row">{name}</th>
            {shown.map((member) => (
              <td key={keyOf(member)}>{value.members.some((each) => sameValue(each, member)) ? "∈" : "∉"}</td>
            ))}
            {members.length > MAX_ROWS && <td>…</td>}
            <td>∉</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The constants of the theory, and a table for each function and each value that has parts. */
export function SymbolTables({
  problem,
  model,
}: {
  readonly problem: Problem;
  readonly model: Model;
}): ReactNode {
  const symbols = symbolsOf(subtermsOf(problem.atoms.values()).filter((term) => !isConstructor(term)));
  const functions = symbols.filter(({ domain }) => domain.length > 0);
  const constants = symbols
    .filter(({ domain, range }) => domain.length === 0 && range !== BOOL)
    .map(({ name, range }) => ({
      name,
      sort: range,
      value: model.get(name)?.rows[0]?.value ?? defaultValue(range),
    }));
  const plain = constants.filter(({ value }) => typeof value !== "object");
  const tables = constants.filter(({ value }) => typeof value === "object" && "entries" in value);
  const sets = constants.filter(({ value }) => typeof value === "object" && "members" in value);
  const shownSets = sets.slice(0, MAX_SYMBOLS).map((set) => ({ ...set, value: set.value as SetValue }));
  return (
    <div className="symbol-tables">
      <p className="tokens">
        {plain.slice(0, MAX_SYMBOLS).map(({ name, sort, value }) => (
          <span key={name} className="math">
            {name} ↦ <ValueText value={value} sort={sort} />{" "}
          </span>
        ))}
        <More total={plain.length} shown={MAX_SYMBOLS} />
      </p>
      <div className="value-tables">
        {functions.slice(0, MAX_SYMBOLS).map((symbol) => (
          <Mapping key={symbol.name} {...symbol} rows={model.get(symbol.name)?.rows ?? []} brackets="()" />
        ))}
        <More total={functions.length} shown={MAX_SYMBOLS} />
        {tables.slice(0, MAX_SYMBOLS).map(({ name, sort, value }) => (
          <Mapping
            key={name}
            name={name}
            domain={[indexSortOf(sort)]}
            range={elementSortOf(sort)}
            rows={(value as TableValue).entries.map(([index, held]) => ({ args: [index], value: held }))}
            otherwise={(value as TableValue).otherwise}
            brackets="[]"
          />
        ))}
        <More total={tables.length} shown={MAX_SYMBOLS} />
        {[...new Set(shownSets.map(({ sort }) => sort))].map((sort) => (
          <SetTable key={sort} sort={sort} sets={shownSets.filter((set) => set.sort === sort)} />
        ))}
        <More total={sets.length} shown={MAX_SYMBOLS} />
      </div>
    </div>
  );
}
