import type { Proof } from "../../kernel/proof.ts";
import { count } from "../../logic/print.ts";
import { type Block, column, divider, heading, hint, row, text } from "../blocks.ts";
import type { Size } from "../geometry.ts";
import type { Action } from "../style.ts";
import { formula, joined, link, type RichText, strong } from "../text.ts";
import type { Speller } from "../typeset.ts";
import type { ProofNode } from "./graph.ts";
import { proofFigure } from "./graph-picture.ts";
import { lemmaGraphOf, type Refutation } from "./lemmas.ts";
import { givenIn } from "./lines.ts";

const NARROW = 544;
const NOTES_WIDTH = 210;
const MAX_USERS = 12;

export interface LemmaScene {
  readonly refutation: Refutation;
  /** The lemmas that were opened on the way from ⊥, which comes first. The last is shown. */
  readonly path: readonly Proof[];
  readonly inputCount: number;
  readonly speller: Speller;
  readonly room: Size;
}

export interface LemmaPicture {
  readonly picture: Block;
  /** An action sets `node` to a place in this list: the lemma to open, or the theory lemma to explain. */
  readonly targets: readonly Proof[];
}

const offerOf = ({ isFolded, proof }: ProofNode): string | undefined =>
  isFolded ? "Open this lemma" : proof.kind === "theory" ? "Show why the theory says so" : undefined;

function summaryOf({ refutation: { inputs, lemmas, theoryLemmas }, inputCount }: LemmaScene): RichText {
  const given = givenIn(inputs);
  return [
    formula("⊥"),
    ` follows from ${given.inputs} of ${count(inputCount, "input clause")}${given.others}`,
    theoryLemmas.length > 0 && ` and ${count(theoryLemmas.length, "theory lemma")}`,
    lemmas.length > 0 && `, through ${count(lemmas.length, "lemma")}`,
    ".",
  ];
}

export function lemmaPicture(scene: LemmaScene): LemmaPicture {
  const { refutation, path, speller, room } = scene;
  const open = path[path.length - 1];
  const graph = lemmaGraphOf(refutation, open);
  const targets = graph.nodes.map(({ proof }) => proof);
  const to = (proof: Proof): Action => ({ set: { node: targets.push(proof) - 1 } });
  const nameOf = (proof: Proof): string =>
    proof === refutation.conclusion ? "⊥" : (refutation.names.get(proof) ?? "earlier steps");
  const linkTo = (proof: Proof): RichText => link(nameOf(proof), to(proof));

  const premiseRow = ({ proof, clause, isFolded }: ProofNode): Block =>
    text(
      [
        isFolded ? linkTo(proof) : strong(nameOf(proof), proof.kind === "input" ? "true" : "theory"),
        " ",
        { clause, atMost: 30 },
        proof.kind === "theory" && [" ", link("why?", to(proof))],
      ],
      { part: "premise" },
    );
  const leaves = graph.nodes.filter(({ premises }) => premises.length === 0);
  const section = (title: string, nodes: readonly ProofNode[]): Block[] =>
    nodes.length > 0 ? [heading(title), column(nodes.map(premiseRow), { list: true, gap: 3 })] : [];
  const ofKind = (kind: Proof["kind"]): ProofNode[] => leaves.filter(({ proof }) => proof.kind === kind);
  const given = (role: string | undefined): ProofNode[] =>
    leaves.filter(({ proof }) => proof.kind === "input" && proof.role === role);
  const users = refutation.users.get(open) ?? [];
  const isNarrow = room.width <= NARROW;
  const notes = column(
    [
      path.length > 1 && text([strong(nameOf(open)), " ", { clause: open.clause, atMost: 200 }]),
      users.length > 0 &&
        hint([
          "Used for ",
          joined(users.slice(0, MAX_USERS).map(linkTo), ", "),
          users.length > MAX_USERS && ` and ${users.length - MAX_USERS} more`,
        ]),
      ...section("From the lemmas", ofKind("resolution")),
      ...section("From the theory", ofKind("theory")),
      ...section("From the input", given(undefined)),
      ...section("From the blocking clauses", given("blocking")),
      ...section("From the bounds", given("bound")),
    ],
    {
      label: "Premises",
      scroll: true,
      gap: 4,
      ...(isNarrow
        ? { ...divider("top"), height: 110, pad: [4, 8] }
        : { ...divider("left"), width: NOTES_WIDTH, pad: [0, 0, 0, 8] }),
    },
  );
  const drawing = proofFigure({
    graph,
    speller,
    room: { width: room.width - (isNarrow ? 0 : NOTES_WIDTH) - 30, height: room.height - 30 },
    use: offerOf,
    emphasis: ({ proof }) => (proof === open ? "new" : proof.kind === "input" ? "partner" : undefined),
  });
  const body = [{ ...drawing, key: path.length, share: 1 }, notes];
  const way = [...path.slice(0, -1).map(linkTo), strong(nameOf(open))];
  const top =
    path.length > 1 ? joined(way, " › ") : [summaryOf(scene), graph.isPartial && " Click one to open it."];
  return {
    targets,
    picture: column(
      [
        text(top, { colour: "muted", pad: [3.2, 8], live: true, part: "proof-path" }),
        isNarrow ? column(body, { share: 1, minHeight: 300 }) : row(body, { share: 1, cross: "stretch" }),
      ],
      { label: "Refutation", gap: 4 },
    ),
  };
}
