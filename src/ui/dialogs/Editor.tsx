import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from "react";
import type { Derivation } from "../../derivation/derivation.ts";
import { looksLikeLink } from "../../derivation/link.ts";
import { looksLikeDocument } from "../../derivation/read-document.ts";
import { encode } from "../../encoding/encode.ts";
import { InputError } from "../../input/error.ts";
import { type Input, readInput } from "../../input/read.ts";
import { count, printClause, printTerm } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import { OpenFileButton } from "../header/FileButtons.tsx";
import { describeError } from "../session/notices.ts";
import { openText } from "../session/opening.ts";
import { current, update, useSession } from "../session/store.ts";
import { NumberSort } from "./NumberSort.tsx";

const SYMBOLS = ["¬", "∨", "∧", "→", "↔", "≠"];
const MAX_PREVIEWED = 40;

/** A document from another program has no source text, so its clauses are written out. */
const textOf = ({ source, problem }: Derivation): string =>
  source?.text ?? problem.clauses.map((clause) => printClause(problem, clause)).join("\n");

type Reading =
  { readonly input: Input; readonly problem: Problem } | { readonly fault: InputError } | undefined;

function read(text: string, check: number): Reading {
  if (looksLikeDocument(text) || looksLikeLink(text)) return undefined;
  try {
    const input = readInput(text);
    return { input, problem: encode(input, Math.min(check, input.checks.length - 1)) };
  } catch (error) {
    if (error instanceof InputError) return { fault: error };
    throw error;
  }
}

function Fault({ text, fault }: { readonly text: string; readonly fault: InputError }): ReactNode {
  const characters = [...(text.split(/\r\n?|\n/)[fault.line - 1] ?? "")];
  const at = fault.column - 1;
  return (
    <div role="alert">
      <p className="fault">{describeError(fault)}</p>
      {characters.length > 0 && (
        <p className="excerpt math" aria-hidden="true">
          {characters.slice(Math.max(0, at - 30), at).join("")}
          <mark>{characters[at] ?? " "}</mark>
          {characters.slice(at + 1, at + 30).join("")}
        </p>
      )}
    </div>
  );
}

function Understood({ input, problem }: { readonly input: Input; readonly problem: Problem }): ReactNode {
  const { clauses, definitions } = problem;
  const lines = [
    ...clauses.slice(0, MAX_PREVIEWED).map((clause) => printClause(problem, clause)),
    ...(clauses.length > MAX_PREVIEWED ? ["…"] : []),
  ];
  return (
    <>
      {input.warnings.slice(0, MAX_PREVIEWED).map(({ line, column, message }) => (
        <p key={`${line} ${column} ${message}`} className="warning">
          Line {line}, column {column}: {message}
        </p>
      ))}
      <h3>Read as {count(clauses.length, "clause")}</h3>
      <p className="math lines">{lines.join("\n")}</p>
      {definitions.slice(0, MAX_PREVIEWED).map(({ constant, meaning }) => (
        <p key={constant.id} className="definition">
          <span className="math">{printTerm(constant)}</span> stands for{" "}
          <span className="math">{printTerm(meaning, 120)}</span>
        </p>
      ))}
    </>
  );
}

export function Editor(): ReactNode {
  const [original] = useState(() => textOf(current()));
  const text = useSession((state) => state.draft) ?? original;
  const [check, setCheck] = useState(() => current().source?.check ?? 0);
  const [refused, setRefused] = useState<{ text: string; fault: InputError }>();
  const settled = useDeferredValue(text);
  const reading = useMemo(() => read(settled, check), [settled, check]);
  const checks = reading && "input" in reading ? reading.input.checks : [];
  const fault =
    refused?.text === text ? refused.fault : reading && "fault" in reading ? reading.fault : undefined;
  const area = useRef<HTMLTextAreaElement>(null);

  const submit = async (): Promise<void> => {
    const latest = read(text, check);
    const chosen = latest && "input" in latest ? Math.min(check, latest.input.checks.length - 1) : 0;
    const found = await openText(text, chosen);
    setRefused(found && { text, fault: found });
  };
  const insert = (symbol: string): void => {
    const element = area.current as HTMLTextAreaElement;
    element.setRangeText(symbol, element.selectionStart, element.selectionEnd, "end");
    update({ draft: element.value });
    element.focus();
  };

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <div className="columns">
        <div className="writing">
          <textarea
            ref={area}
            aria-label="Formula"
            value={text}
            spellCheck={false}
            autoCapitalize="off"
            onChange={(event) => update({ draft: event.currentTarget.value })}
            onKeyDown={(event) => {
              if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
            }}
          />
          <div className="symbols">
            {SYMBOLS.map((symbol) => (
              <button
                key={symbol}
                type="button"
                className="math"
                tabIndex={-1}
                aria-label={`Insert ${symbol}`}
                onClick={() => insert(symbol)}
              >
                {symbol}
              </button>
            ))}
            <span className="hint">or type ~ | &amp; -&gt; &lt;-&gt; !=</span>
          </div>
        </div>
        <div className="understood">
          {fault ? (
            <Fault text={text} fault={fault} />
          ) : (
            reading &&
            "input" in reading && (
              <>
                <NumberSort text={settled} input={reading.input} />
                <Understood {...reading} />
              </>
            )
          )}
        </div>
      </div>
      <p className="hint">
        Separate clauses by commas or lines, as in <span className="math">p ∨ ¬q, f(a) = b ∨ a ≠ c</span>. Any
        other formula, DIMACS and SMT-LIB work too.
      </p>
      <div className="actions">
        <button type="submit" className="primary" title="Ctrl+Enter">
          Use this formula
        </button>
        <OpenFileButton>Open a file</OpenFileButton>
        {checks.length > 1 && (
          <select
            aria-label="Which check-sat"
            value={Math.min(check, checks.length - 1)}
            onChange={(event) => setCheck(Number(event.currentTarget.value))}
          >
            {checks.map(({ line }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a check is known by its place
              <option key={index} value={index}>
                check-sat {index + 1}, line {line}
              </option>
            ))}
          </select>
        )}
      </div>
    </form>
  );
}
