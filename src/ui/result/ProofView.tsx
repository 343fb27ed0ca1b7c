import { type ReactNode, useMemo, useRef, useState } from "react";
import "./result.css";
import type { Proof } from "../../kernel/proof.ts";
import type { State } from "../../kernel/state.ts";
import { cached } from "../../logic/cached.ts";
import type { Clause } from "../../logic/clause.ts";
import type { Block } from "../../pictures/blocks.ts";
import { lemmaPicture } from "../../pictures/proof/lemma-picture.ts";
import { proofLines } from "../../pictures/proof/lines.ts";
import { MAX_DRAWN_LINES, proofPicture } from "../../pictures/proof/picture.ts";
import type { Action } from "../../pictures/style.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { stepWithLemma } from "../../teaching/theory-scene.ts";
import { Picture } from "../picture/Picture.tsx";
import { useRoom } from "../picture/use-room.ts";
import { reconfigure } from "../session/reconfiguring.ts";
import { goTo } from "../session/stepping.ts";
import { current, setView, useScene } from "../session/store.ts";
import { refutationAt } from "./refutation.ts";

/** Goes to the step that brought the lemma, where the theory's view explains it. */
async function showLemma(lemma: Clause): Promise<void> {
  const index = stepWithLemma(current().line.steps, lemma);
  if (index >= 0) await goTo(index + 1);
  setView({ tab: "theory" });
}

async function openAsResolution(): Promise<void> {
  await reconfigure({ system: "resolution", settings: { ...current().settings, resolveBy: "conflicts" } });
  setView({ tab: undefined });
}

interface Props {
  readonly state: State;
}

const linesAt = cached((state: State) => proofLines(refutationAt(state).conclusion));

/** Both forms are exported as the text, which is whole. */
function exported(state: State): Block | undefined {
  const lines = linesAt(state);
  return lines.length <= MAX_DRAWN_LINES ? proofPicture(state, lines) : undefined;
}

function ProofText({ state }: Props): ReactNode {
  const [focus, setFocus] = useState<number>();
  const lines = linesAt(state);
  const picture = useMemo(() => proofPicture(state, lines, { focus }), [state, lines, focus]);
  const act = ({ set }: Action): unknown =>
    "focus" in set ? setFocus(Number(set.focus)) : showLemma(lines[Number(set.line)].clause);
  return <Picture picture={picture} onAction={act} forExport={() => exported(state)} />;
}

function LemmaGraph({ state }: Props): ReactNode {
  const { problem, settings } = useScene().derivation;
  const refutation = refutationAt(state);
  const [opened, setOpened] = useState<readonly Proof[]>([]);
  const path = useMemo(
    () => (opened[0] === refutation.conclusion ? opened : [refutation.conclusion]),
    [opened, refutation],
  );
  const [roomRef, room] = useRoom();
  const drawn = useMemo(() => {
    const speller = spellerFor({ problem, settings });
    return room && lemmaPicture({ refutation, path, inputCount: problem.clauses.length, speller, room });
  }, [refutation, path, problem, settings, room]);
  const region = useRef<HTMLDivElement>(null);
  const open = (proof: Proof): unknown => {
    if (proof.kind === "theory") return showLemma(proof.clause);
    // The link that was followed is about to go, and would take the keyboard's focus with it.
    region.current?.focus({ preventScroll: true });
    const place = path.indexOf(proof);
    return setOpened(place < 0 ? [...path, proof] : path.slice(0, place + 1));
  };
  return (
    <div ref={region} className="blocks lemma-graph" tabIndex={-1}>
      <div ref={roomRef} className="blocks">
        {drawn && (
          <Picture
            picture={drawn.picture}
            onAction={({ set }) => open(drawn.targets[Number(set.node)])}
            forExport={() => exported(state)}
          />
        )}
      </div>
    </div>
  );
}

export function ProofView({ children }: { readonly children?: ReactNode }): ReactNode {
  const { state, derivation } = useScene();
  const [isText, setIsText] = useState(false);
  const { theory, system } = state.calculus;
  return (
    <>
      <div className="proof-bar">
        <button type="button" aria-pressed={!isText} onClick={() => setIsText(false)}>
          As a graph
        </button>
        <button type="button" aria-pressed={isText} onClick={() => setIsText(true)}>
          As text
        </button>
        {!theory && system !== "resolution" && !derivation.exercise && !state.clauses.exclusion && (
          <button type="button" className="bare link as-resolution" onClick={openAsResolution}>
            Open as a resolution proof, step by step
          </button>
        )}
        {children}
      </div>
      {isText ? <ProofText state={state} /> : <LemmaGraph state={state} />}
    </>
  );
}
