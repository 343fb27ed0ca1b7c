import { type ReactNode, useMemo } from "react";
import { atomOf, type Clause, type Literal } from "../../../logic/clause.ts";
import type { Component } from "../../../theories/combination/component.ts";
import type { Overview } from "../../../theories/combination/overview.ts";
import { Lit } from "../../notation/Lit.tsx";
import { capitalised } from "../../session/notices.ts";
import { useScene } from "../../session/store.ts";
import { folded } from "../arrays/fold.ts";
import { Arrangement } from "./Arrangement.tsx";
import { type Message, messagesOf } from "./exchange.ts";

const MAX_LITERALS = 12;
const MAX_MESSAGES = 4;

const SOURCES = {
  decided: "decided in a split",
  given: "by a clause of the input",
  inferred: "by a learned clause",
};

interface Props {
  readonly overview: Overview;
  /** The lemma being explained, and whose it is. */
  readonly lemma: Clause | undefined;
  readonly owner: Component | undefined;
}

/** The theories side by side. The last one stands on the right, and the equalities pass between. */
export function Theories({ overview, lemma, owner }: Props): ReactNode {
  const { problem, state, last } = useScene();
  const { components } = overview;
  const messages = useMemo(
    () => messagesOf(problem, state.trail, overview),
    [problem, state.trail, overview],
  );
  const passing = new Set(messages.map(({ literal }) => literal));
  const used = new Set(lemma?.map(atomOf));
  const isUsed = (literal: Literal): boolean => used.has(atomOf(literal));
  const latest = last && "literal" in last ? last.literal : undefined;
  const matters = (literal: Literal): boolean => isUsed(literal) || literal === latest;

  const cards = components.map(({ component, title, literals }) => {
    const own = literals.filter((literal) => !passing.has(literal));
    const shown = folded(own, MAX_LITERALS, matters);
    return (
      <section
        key={component}
        className="comb-card"
        aria-label={capitalised(title)}
        data-owner={component === owner || undefined}
      >
        <h3>{capitalised(title)}</h3>
        <ul>
          {shown.map((literal) => (
            <li key={literal} data-used={isUsed(literal) || undefined}>
              <Lit literal={literal} maxLength={36} />
            </li>
          ))}
        </ul>
        {own.length === 0 && <p className="hint">No literal of its own yet.</p>}
        {shown.length < own.length && (
          <p className="hint">
            Folded to {shown.length} of {own.length.toLocaleString("en")} literals.
          </p>
        )}
      </section>
    );
  });

  const arrowFor = (message: Message): [heads: string, words: string] => {
    if (message.kind !== "entailed") return ["both", SOURCES[message.kind]];
    const place = components.findIndex(({ component }) => component === message.from);
    return [place === components.length - 1 ? "left" : "right", `entailed by ${components[place].title}`];
  };
  const shown = folded(messages, MAX_MESSAGES, ({ literal }) => matters(literal));
  return (
    <div className="comb-theories" data-many={components.length > 2 || undefined}>
      <div className="comb-side">{cards.slice(0, -1)}</div>
      <section className="comb-channel" aria-label="Equalities between the theories">
        {messages.length === 0 && <p className="hint">No equality has passed yet.</p>}
        {shown.length < messages.length && (
          <p className="hint">
            Folded to {shown.length} of {messages.length.toLocaleString("en")}.
          </p>
        )}
        <ol>
          {shown.map((message) => {
            const [heads, words] = arrowFor(message);
            return (
              <li
                key={message.literal}
                data-kind={message.kind}
                data-used={matters(message.literal) || undefined}
              >
                <span className="comb-arrow" data-heads={heads}>
                  <Lit literal={message.literal} maxLength={24} />
                </span>{" "}
                <span className="hint">{words}</span>
              </li>
            );
          })}
        </ol>
      </section>
      <div className="comb-side">{cards.at(-1)}</div>
      <Arrangement arrangement={overview.arrangement} />
    </div>
  );
}
