import { Fragment, type ReactNode } from "react";
import { enumerationOf } from "../../logic/enumeration.ts";
import "./result.css";
import { defaultValue } from "../../logic/model.ts";
import { printNumber } from "../../logic/number.ts";
import { subscript } from "../../logic/print.ts";
import { definitionOf, elementSortOf, indexSortOf } from "../../logic/sort.ts";
import type { Sort } from "../../logic/term.ts";
import { keyOf, type SetValue, type TableValue, type Value } from "../../logic/value.ts";

const MAX_ENTRIES = 8;

/** An element of an uninterpreted sort has no name, so it is shown as a numbered token. */
export function ValueText({ value, sort }: { readonly value: Value; readonly sort: Sort }): ReactNode {
  const own = definitionOf(sort)?.textValue?.(value);
  if (own !== undefined) return <span className="math">{own}</span>;
  if (typeof value === "string") return <span className="math">{printNumber(value)}</span>;
  if (typeof value === "boolean") return <span className="truth">{String(value)}</span>;
  if (typeof value === "object")
    return "members" in value ? <SetText {...value} sort={sort} /> : <TableText {...value} sort={sort} />;
  const name = enumerationOf(sort)?.constructors[value];
  if (name !== undefined) return <span className="math">{name}</span>;
  return (
    <span className="element math" title={`An element of the sort ${sort}`}>
      {sort.length > 12 ? "e" : sort}
      {subscript(value + 1)}
    </span>
  );
}

function SetText({ members, sort }: SetValue & { readonly sort: Sort }): ReactNode {
  if (members.length === 0) return <span className="math">∅</span>;
  return (
    <span className="math">
      {members.slice(0, MAX_ENTRIES).map((member, place) => (
        <Fragment key={keyOf(member)}>
          {place === 0 ? "{" : ", "}
          <ValueText value={member} sort={elementSortOf(sort)} />
        </Fragment>
      ))}
      {members.length > MAX_ENTRIES ? ", …}" : "}"}
    </span>
  );
}

function TableText({ entries, otherwise, sort }: TableValue & { readonly sort: Sort }): ReactNode {
  const held = elementSortOf(sort);
  return (
    <span className="math">
      [
      {entries.slice(0, MAX_ENTRIES).map(([index, value]) => (
        <Fragment key={keyOf(index)}>
          <ValueText value={index} sort={indexSortOf(sort)} /> ↦ <ValueText value={value} sort={held} />
          {", "}
        </Fragment>
      ))}
      {entries.length > MAX_ENTRIES && "…, "}
      <span className="more">{entries.length > 0 ? "else" : "everywhere"}</span>{" "}
      <ValueText value={otherwise ?? defaultValue(held)} sort={held} />]
    </span>
  );
}
