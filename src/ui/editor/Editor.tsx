import { type ReactNode, useRef, useState } from "react";
import { Fault } from "../common/Fault.tsx";
import { Select } from "../common/Select.tsx";
import "./editor.css";
import type { Derivation } from "../../derivation/derivation.ts";
import type { Warning } from "../../input/error.ts";
import { printClause } from "../../logic/print.ts";
import { OpenFileButton } from "../header/FileButtons.tsx";
import { editFormula } from "../session/editing.ts";
import { current, update, useSession } from "../session/store.ts";
import { CodeArea, type CodeAreaHandle } from "./CodeArea.tsx";
import { NumberSort } from "./NumberSort.tsx";
import { OtherReading } from "./OtherReading.tsx";
import { BUTTONS, SYMBOLS } from "./symbols.ts";
import { Remark, Understood } from "./Understood.tsx";
import { useReading } from "./use-reading.ts";

/** A document from another program has no source text, so its clauses are written out. */
const textOf = ({ source, problem }: Derivation): string =>
  source?.text ?? problem.clauses.map((clause) => printClause(problem, clause)).join("\n");

export default function Editor(): ReactNode {
  const [original] = useState(() => textOf(current()));
  const text = useSession((state) => state.draft) ?? original;
  const [wanted, setWanted] = useState(() => current().source?.check ?? 0);
  const reading = useReading(text, wanted);
  const { understood, fault: unread } =
    reading && reading !== "stored" ? reading : { understood: undefined, fault: undefined };
  const [refused, setRefused] = useState<{ text: string; fault: Warning }>();
  const fault = unread ?? (refused?.text === text ? refused.fault : undefined);
  const checks = understood?.checks ?? [];
  const check = Math.max(0, Math.min(wanted, checks.length - 1));
  const area = useRef<CodeAreaHandle>(null);
  const reveal = (place: Warning): void => area.current?.reveal(place);

  const submit = async (): Promise<void> => {
    const found = unread ?? (await editFormula(text, understood ? check : text === original ? wanted : 0));
    setRefused(found && { text, fault: found });
    if (found) reveal(found);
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
          <CodeArea
            ref={area}
            text={text}
            fault={fault}
            warnings={understood?.warnings}
            onChange={(draft) => update({ draft: draft === original ? undefined : draft })}
            onSubmit={submit}
          />
          <div className="symbols">
            {SYMBOLS.slice(0, BUTTONS).map(([sign, name]) => (
              <button
                key={sign}
                type="button"
                className="math"
                tabIndex={-1}
                title={`\\${name}`}
                aria-label={`Insert ${sign}`}
                onClick={() => area.current?.insert(sign)}
              >
                {sign}
              </button>
            ))}
          </div>
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a scrolling area must be reachable by keyboard */}
        <section className="understood" aria-label="As understood" tabIndex={0}>
          {fault && (
            <Fault>
              <Remark remark={fault} onGo={reveal} />
            </Fault>
          )}
          {!fault && !understood && (
            <p className="hint">
              {reading ? "A saved derivation or a link. It opens with its steps." : "Reading…"}
            </p>
          )}
          {understood?.warnings.map((warning) => (
            <p key={`${warning.line} ${warning.column} ${warning.message}`} className="warning">
              <Remark remark={warning} onGo={reveal} />{" "}
              <OtherReading warning={warning} onChoose={(draft) => update({ draft })} />
            </p>
          ))}
          {understood?.format === "textbook" && <NumberSort text={text} sorts={understood.numberSorts} />}
          {understood && <Understood understood={understood} />}
        </section>
      </div>
      <p className="hint">
        Separate clauses by commas or lines, as in <span className="math">p ∨ ¬q, f(a) = b ∨ x ≤ 3</span>. For
        the signs, type <code>~ | &amp; -&gt; != &lt;=</code> or a name such as <code>\or</code>. Any other
        formula, DIMACS and SMT-LIB work too.
      </p>
      <div className="actions">
        <button type="submit" className="primary" title="Ctrl+Enter">
          Use this formula
        </button>
        <OpenFileButton>Open a file</OpenFileButton>
        {text !== original && (
          <button type="button" onClick={() => update({ draft: undefined })}>
            Discard changes
          </button>
        )}
        {checks.length > 1 && (
          <Select
            aria-label="Which check-sat"
            value={check}
            options={[...checks.keys()]}
            nameOf={(index) => `check-sat ${index + 1}, line ${checks[index]}`}
            onPick={setWanted}
          />
        )}
      </div>
    </form>
  );
}
