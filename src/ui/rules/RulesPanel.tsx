import { type ReactNode, useLayoutEffect, useMemo, useRef } from "react";
import "./rules.css";
import { familyOf } from "../../systems/systems.ts";
import { applicabilityOf, rulesToOffer } from "../../teaching/applicable-rules.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { useFirstScreen } from "../header/first-visit.ts";
import { hidesAnswer, update, useScene, useSession } from "../session/store.ts";
import { RuleCard } from "./RuleCard.tsx";

export function RulesPanel(): ReactNode {
  const scene = useScene();
  const { derivation, next } = scene;
  const chosen = useSession((state) => state.openRule);
  const asking = useSession(hidesAnswer);
  const title = useRuleTitle();
  const plain = useFirstScreen();
  const open = chosen ?? (plain ? undefined : next?.rule);
  const { calculus } = scene.state;
  const rules = useMemo(() => rulesToOffer(calculus), [calculus]);

  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    const row = open && (list.current?.children[rules.indexOf(open)] as HTMLElement | undefined);
    const scroller = list.current;
    if (!row || !scroller) return undefined;
    // It reports once at the start, after layout, so that reading the sizes forces none.
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      const { scrollTop, clientHeight } = scroller;
      scroller.scrollTop = Math.min(
        row.offsetTop,
        Math.max(scrollTop, row.offsetTop + row.offsetHeight - clientHeight),
      );
    });
    observer.observe(row);
    return () => observer.disconnect();
  }, [open, rules]);

  return (
    <section className="panel rules" aria-label="Rules">
      <h2>Rules</h2>
      {asking && <p className="hint">Hidden until the answer is revealed.</p>}
      <ul ref={list} className="list">
        {rules.map((rule) => {
          const offer = applicabilityOf(scene, rule);
          const isOpen = rule === open;
          const summary = rule === next?.rule && offer.status === "applies" ? "next" : offer.summary;
          return (
            <li key={rule} className="rule" data-open={isOpen || undefined} data-status={offer.status}>
              <button
                type="button"
                className="bare rule-row"
                aria-expanded={isOpen}
                onClick={() => update({ openRule: isOpen && chosen ? undefined : rule })}
              >
                <span className="name">{title(rule)}</span>{" "}
                <span className="summary">
                  {summary}
                  {offer.status === "blocked" && !isOpen && <u>why not?</u>}
                </span>
              </button>
              {isOpen && (
                <RuleCard
                  stateKey={`${derivation.position} ${scene.state.trail.last?.hash} ${scene.state.clauses.hash} ${familyOf(derivation.system).keyOf?.(scene.state.own)}`}
                  scene={scene}
                  rule={rule}
                  offer={offer}
                />
              )}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
