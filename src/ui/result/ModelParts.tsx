import type { ReactNode } from "react";
import "./result.css";
import type { Literal } from "../../logic/clause.ts";
import { defaultValue, type Model, type Value } from "../../logic/model.ts";
import { printNumber } from "../../logic/number.ts";
import { subscript } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { BOOL, type Sort, subtermsOf, symbolsOf } from "../../logic/term.ts";
import { keyOf } from "../../logic/value.ts";
import { Lit } from "../notation/Lit.tsx";

const MAX_SYMBOLS = 60;
const MAX_ROWS = 24;

export function More({ total, shown }: { readonly total: number; readonly shown: number }): ReactNode {
  return total > shown && <span className="more">and {(total - shown).toLocaleString("en")} more</span>;
}

/** An element of an uninterpreted sort has no name, so it is shown as a numbered token. */
export function ValueText({ value, sort }: { readonly value: Value; readonly sort: Sort }): ReactNode {
  if (typeof value === "string") return <span className="math">{printNumber(value)}</span>;
  if (typeof value === "boolean") return <span className="truth">{String(value)}</span>;
  if (typeof value === "object") return <span className="math">{keyOf(value)}</span>;
  return (
    <span className="element math" title={`An element of the sort ${sort}`}>
      {sort.length > 12 ? "e" : sort}
      {subscript(value + 1)}
    </span>
  );
}

export function LiteralList({
  literals,
  atMost,
}: {
  readonly literals: readonly Literal[];
  readonly atMost: number;
}): ReactNode {
  return (
    <p className="tokens">
      {literals.slice(0, atMost).map((literal) => (
        <span key={literal} className="token">
          <Lit literal={literal} maxLength={40} />{" "}
        </span>
      ))}
      <More total={literals.length} shown={atMost} />
    </p>
  );
}

/** The constants and functions of the theory, each as a table. */
export function SymbolTables({
  problem,
  model,
}: {
  readonly problem: Problem;
  readonly model: Model;
}): ReactNode {
  const symbols = symbolsOf(subtermsOf(problem.atoms.values())).filter(
    ({ domain, range }) => domain.length > 0 || range !== BOOL,
  );
  const constants = symbols.filter(({ domain }) => domain.length === 0);
  const functions = symbols.filter(({ domain }) => domain.length > 0);
  return (
    <div className="symbol-tables">
      <p className="tokens">
        {constants.slice(0, MAX_SYMBOLS).map(({ name, range }) => (
          <span key={name} className="math">
            {name} ↦ <ValueText
              value={model.get(name)?.rows[0]?.value ?? defaultValue(range)}
              sort={range}
            />{" "}
          </span>
        ))}
        <More total={constants.length} shown={MAX_SYMBOLS} />
      </p>
      {functions.slice(0, MAX_SYMBOLS).map(({ name, domain, range }) => {
        const rows = model.get(name)?.rows ?? [];
        return (
          <p key={name} className="tokens">
            {rows.slice(0, MAX_ROWS).map(({ args, value }) => (
              <span key={args.join()} className="math">
                {name}
                {args.map((arg, index) => (
                  // biome-ignore lint/suspicious/noArrayIndexKey: an argument is its place
                  <span key={index}>
                    {index === 0 ? "(" : ", "}
                    <ValueText value={arg} sort={domain[index]} />
                  </span>
                ))}
                ) ↦ <ValueText value={value} sort={range} />{" "}
              </span>
            ))}
            <More total={rows.length} shown={MAX_ROWS} />
            <span>
              <span className="more">any other</span>{" "}
              <span className="math">
                {name}(…) ↦ <ValueText value={defaultValue(range)} sort={range} />
              </span>
            </span>
          </p>
        );
      })}
      <More total={functions.length} shown={MAX_SYMBOLS} />
    </div>
  );
}
