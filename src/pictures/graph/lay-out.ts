import type { ConflictScene, Cutting } from "../../analysis/conflict-scene.ts";
import { CONFLICT, implicationGraph } from "../../analysis/graph.ts";
import { ordinalUip } from "../../analysis/wording.ts";
import { effectsOf } from "../../kernel/rule.ts";
import type { State } from "../../kernel/state.ts";
import type { TrailEntry } from "../../kernel/trail.ts";
import type { Literal } from "../../logic/clause.ts";
import { clauseName } from "../../logic/clause-names.ts";
import { printClause } from "../../logic/print.ts";
import type { Problem } from "../../logic/problem.ts";
import type { Size } from "../geometry.ts";
import { plainClause, plainLiteral } from "../plain-text.ts";
import type { Speller } from "../typeset.ts";
import { assignColumns, type Columned } from "./columns.ts";
import { cutCurve } from "./cut-curve.ts";
import { type Drawing, draw } from "./drawing.ts";
import { placeLabels } from "./edge-labels.ts";
import { BUNDLE, type Folded, fold, stretchFor, usedBy } from "./fold.ts";
import { measured, type NodeLabel } from "./node-labels.ts";
import type { NodeHeights } from "./node-order.ts";
import type { GraphLayout } from "./picture.ts";

/** How the course labels a graph. The settings of these names describe the values. */
export interface GraphStyle {
  readonly nodes: "literal" | "at" | "value";
  readonly conflictNode: "bottom" | "kappa" | "opposite";
}

/** All that the conflict graph depends on. */
export interface GraphScene {
  readonly problem: Problem;
  readonly state: State;
  readonly conflict: ConflictScene | undefined;
  readonly speller: Speller;
  readonly style?: GraphStyle;
  /** A few letters for why a literal is on the trail. */
  readonly reasonOf: (entry: TrailEntry) => string;
}

/** The room that the graph has on a screen of 1280×720. */
export const GRAPH_ROOM: Size = { width: 650, height: 345 };

type Lettering = Pick<NodeLabel, "text" | "overlined" | "suffix" | "level">;

function letteringOf({ speller, style }: GraphScene, literal: Literal, level: number): Lettering {
  const nodes = style?.nodes ?? "literal";
  const { text, overlined = false } = speller.literal(nodes === "value" ? Math.abs(literal) : literal, 24);
  if (nodes === "literal") return { text, overlined, level };
  const base = { text: text.includes(" ") ? `(${text})` : text, overlined };
  return nodes === "at"
    ? { ...base, suffix: `@${level}` }
    : { ...base, suffix: literal > 0 ? "=1" : "=0", level };
}

/** The node of M that the false clause contradicts last, where the conflict is drawn as its opposite. */
function clashOf({ conflict, style }: GraphScene, { entries, absorbed }: Folded): TrailEntry | undefined {
  if (!conflict || style?.conflictNode !== "opposite" || absorbed > 0) return undefined;
  return entries.findLast(({ literal }) => conflict.member.clause.includes(-literal));
}

function conflictLettering(
  scene: GraphScene,
  { absorbed }: Folded,
  clash: TrailEntry | undefined,
): Lettering {
  if (clash) return letteringOf(scene, -clash.literal, clash.level);
  const { state, style } = scene;
  const sign = style?.conflictNode === "kappa" ? "κ" : "⊥";
  if (absorbed > 0) return { text: `${sign} + ${absorbed}`, overlined: false };
  return {
    text: sign,
    overlined: false,
    suffix: style?.nodes === "at" ? `@${state.trail.level}` : undefined,
  };
}

export function facesOf(scene: GraphScene, folded: Folded): Map<Literal, NodeLabel> {
  const { problem, state, conflict, speller, reasonOf } = scene;
  const clash = clashOf(scene, folded);
  const faces = new Map<Literal, NodeLabel>();
  const uips = conflict?.cutting?.analysis.uips.map(({ literal }) => literal) ?? [];
  for (const entry of folded.entries) {
    const { literal, level, reason } = entry;
    const cause = effectsOf(state, entry).addsLiteral;
    const { text, overlined = false } = speller.literal(literal, 24);
    const uip = uips.includes(literal) ? ordinalUip(uips.indexOf(literal)) : undefined;
    const describe = (name: string, clause?: string): string => {
      const origin = clause ? `because of ${clause}` : cause === "decision" ? "a decision" : "a pure literal";
      return `${name} at level ${level}, ${origin}${uip ? `; the ${uip}` : ""}`;
    };
    faces.set(
      literal,
      measured({
        ...letteringOf(scene, literal, level),
        kind:
          cause === "decision"
            ? "decision"
            : entry === clash
              ? "conflict"
              : cause === "theory"
                ? "theory"
                : "implied",
        uip,
        label: reasonOf(entry),
        byTheory: cause === "theory" || reason?.kind === "theory",
        movable: !!conflict?.cutting && !!reason && folded.causes.has(literal),
        description: describe(overlined ? `¬${text}` : text, reason && printClause(problem, reason.clause)),
        tooltip: describe(plainLiteral(speller, literal, 24), reason && plainClause(speller, reason.clause)),
      }),
    );
  }
  const plain = { overlined: false, byTheory: false, movable: false, label: "" };
  if (folded.bundled > 0) {
    const description = `${folded.bundled} older literals, folded into one node`;
    faces.set(
      BUNDLE,
      measured({ ...plain, kind: "bundle", text: `${folded.bundled} older`, description, opens: "older" }),
    );
  }
  if (conflict) {
    const { id, clause, proof } = conflict.member;
    const name = clauseName(problem, id);
    const whole = folded.absorbed === 0;
    const describe = (written: string): string =>
      `the conflict: ${name}, ${written}, is false${whole ? "" : `, with ${folded.absorbed} resolved literals folded into it`}`;
    faces.set(
      CONFLICT,
      measured({
        ...plain,
        kind: "conflict",
        ...conflictLettering(scene, folded, clash),
        opposite: clash?.literal,
        opens: whole ? undefined : "resolved",
        label: whole ? name : "",
        byTheory: whole && proof.kind === "theory",
        description: describe(printClause(problem, clause)),
        tooltip: describe(plainClause(speller, clause)),
      }),
    );
  }
  return faces;
}

export function nameOfCut({ own, stage, analysis: { uips, stages } }: Cutting): string {
  const uip = uips.findIndex((each) => each.stage === stage);
  if (own) return "your cut";
  return uip >= 0 ? `${ordinalUip(uip)} cut` : stage === stages.length - 1 ? "decision cut" : "cut";
}

/** What the page does in stages and in a worker, at once. Undefined if the graph has no node. */
export function layOutGraph(
  scene: GraphScene,
  arrange: (graph: Columned) => NodeHeights,
): GraphLayout | undefined {
  const { conflict, state } = scene;
  if (!conflict && state.trail.size === 0) return undefined;
  const cutting = conflict?.cutting;
  const stretch = cutting && stretchFor(cutting);
  const folded = fold(
    conflict?.graph ?? implicationGraph(state.trail),
    cutting?.analysis.stages,
    stretch?.from,
    stretch?.to,
    { used: cutting && usedBy(cutting) },
  );
  const faces = facesOf(scene, folded);
  const drawn = (graph: Columned): Drawing =>
    draw(graph, arrange(graph), (id) => faces.get(id) as NodeLabel, GRAPH_ROOM);

  let drawing = drawn(assignColumns(folded));
  let curve = cutting && cutCurve(drawing, cutting.cut);
  if (cutting && !curve) {
    drawing = drawn(assignColumns(folded, cutting.cut));
    curve = cutCurve(drawing, cutting.cut);
  }
  return {
    drawing,
    faces,
    cut: cutting && curve && { side: cutting.cut, curve, name: nameOfCut(cutting) },
    labels: placeLabels(drawing, (id) => faces.get(id)?.labelWidth ?? 0, curve),
    asserted: cutting?.backjump && -cutting.backjump.literal,
    note: folded.note,
  };
}
