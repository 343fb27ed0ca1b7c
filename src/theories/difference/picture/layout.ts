import type { Problem } from "../../../logic/problem.ts";
import { type Box, boxAround, enters, overlap, type Point, type Size } from "../../../pictures/geometry.ts";
import { widthOf } from "../../../pictures/metrics.ts";
import type { DifferenceVariable } from "../bounds.ts";
import { type Arrow, type Capacity, excerptOf } from "./fold.ts";
import { type NodePlaces, placeAllNodes, placeNodes, ringOf } from "./node-order.ts";
import { nameOf, shortened } from "./notation.ts";
import { type EdgeRoute, NODE_HEIGHT, routesOf } from "./routes.ts";
import type { EdgeSum } from "./sums.ts";
import { type Direction, endsOf, type TrailGraph, valueIn } from "./view-model.ts";

const mathWidth = (text: string, size: number): number => widthOf(text, size, "math");

export const FONT_SIZES = { name: 19, longName: 14, value: 13, weight: 16 };

/** Texts are cut to this many letters. */
const LETTERS = { name: 8, value: 7, weight: 9 };
const WIDEST_NODE = 76;

/** A smaller room shows the figure scaled down. */
const LEAST_ROOM: Size = { width: 380, height: 270 };

const SIDE_PER_NODE = 38;

export interface PlacedVariable {
  readonly variable: DifferenceVariable;
  readonly name: string;
  readonly nameSize: number;
  readonly value: string | undefined;
  readonly box: Box;
}

export interface GraphDrawing {
  readonly frame: Box;
  readonly vertices: readonly PlacedVariable[];
  readonly arrows: readonly (Arrow & { readonly route: EdgeRoute })[];
  /** How many of the trail's edges have an arrow of their own. */
  readonly edgeCount: number;
}

/** Draws the states of one problem in one room, and remembers where it has put the nodes. */
export class GraphLayouter {
  private readonly frame: Box;
  /** Where the centres of nodes may be. */
  private readonly floor: Size;
  private readonly capacity: Capacity;
  private readonly ring: readonly Point[];
  private places: NodePlaces = new Map();

  /** With `leastNodes`, the figure is scaled down until its ring has room for so many. */
  constructor(
    readonly room: Size,
    leastNodes = 0,
  ) {
    const side = leastNodes * SIDE_PER_NODE;
    const zoom = Math.min(
      1,
      room.width / Math.max(side, LEAST_ROOM.width),
      room.height / Math.max(side, LEAST_ROOM.height),
    );
    const [width, height] = [room.width / zoom, room.height / zoom];
    this.frame = boxAround([0, 0], width, height);
    const [wide, high] = [width - WIDEST_NODE - 4, height - NODE_HEIGHT - 16];
    this.floor = { width: Math.min(wide, 1.8 * high), height: Math.min(high, 1.1 * wide) };
    const nodes = Math.max(leastNodes, Math.min(14, Math.floor((this.floor.width + this.floor.height) / 64)));
    this.capacity = { nodes, arrows: Math.floor(2.5 * nodes) };
    this.ring = ringOf(Math.max(leastNodes, nodes - (nodes > 8 ? 2 : 0)), this.floor);
  }

  draw(graph: TrailGraph, sums: readonly EdgeSum[], direction: Direction, isOpened = false): GraphDrawing {
    const fits = graph.variables.length <= this.capacity.nodes;
    const capacity = fits ? this.capacity : { nodes: this.ring.length, arrows: this.ring.length + 4 };
    const excerpt = excerptOf(graph, sums, direction, { ...capacity, isOpened });
    if (!fits) {
      const summed = excerpt.arrows.filter(isVital);
      const links = (summed.length > 0 && !isOpened ? summed : excerpt.arrows).map(({ ends }) => ends);
      this.places = placeNodes(excerpt.variables, links, this.ring, this.places);
    } else if (graph.variables.some((variable) => !this.places.has(variable))) {
      const links = graph.possible.map((bound) => endsOf(bound, "minuend-first"));
      this.places = placeAllNodes(graph.variables, links, this.floor);
    }

    const vertices = excerpt.variables.map((variable) => this.vertexOf(variable, valueIn(graph, variable)));
    const boxOf = (end: DifferenceVariable): Box => vertices[excerpt.variables.indexOf(end)].box;
    const nodes = vertices.map(({ box }) => box);
    const labelled = excerpt.arrows.map((arrow) => ({
      ...arrow,
      label: shortened(arrow.label, LETTERS.weight),
    }));
    const requests = labelled.map(({ ends, label }) => ({
      from: boxOf(ends[0]),
      to: boxOf(ends[1]),
      labelWidth: mathWidth(label, FONT_SIZES.weight) + 8,
    }));
    const routes = routesOf(requests, nodes, this.frame);

    // An arrow that has found no clear place is folded away too, unless the step is about it.
    const arrows: (Arrow & { route: EdgeRoute })[] = [];
    for (const [i, route] of routes.entries()) {
      const others = nodes.filter((node) => node !== requests[i].from && node !== requests[i].to);
      const isBlocked =
        [...nodes, ...arrows.map((arrow) => arrow.route.label)].some((box) => overlap(box, route.label)) ||
        others.some((node) => enters(route.points, node));
      if (!isBlocked || isVital(labelled[i])) arrows.push({ ...labelled[i], route });
    }
    return {
      frame: this.frame,
      vertices,
      arrows,
      edgeCount: excerpt.edgeCount - (routes.length - arrows.length),
    };
  }

  private vertexOf(variable: DifferenceVariable, fullValue: string | undefined): PlacedVariable {
    const name = shortened(nameOf(variable), LETTERS.name);
    const value = fullValue && shortened(fullValue, LETTERS.value);
    const nameSize = mathWidth(name, FONT_SIZES.name) > NODE_HEIGHT ? FONT_SIZES.longName : FONT_SIZES.name;
    const needed = Math.max(mathWidth(name, nameSize), mathWidth(value ?? "", FONT_SIZES.value)) + 18;
    const width = Math.min(WIDEST_NODE, Math.max(NODE_HEIGHT, needed));
    return {
      variable,
      name,
      nameSize,
      value,
      box: boxAround(this.places.get(variable) as Point, width, NODE_HEIGHT),
    };
  }
}

const layouters = new WeakMap<Problem, GraphLayouter>();

/** The same one while the room stays the same, so that nodes keep their places from step to step. */
export function layouterFor(problem: Problem, room: Size): GraphLayouter {
  const known = layouters.get(problem);
  const layouter =
    known?.room.width === room.width && known.room.height === room.height ? known : new GraphLayouter(room);
  layouters.set(problem, layouter);
  return layouter;
}

/** A longer sum is drawn with its middle as one arrow until it is opened. The notes list all of it. */
const MOST_SUMMED = 40;

/** The usual drawing, unless that folds the sums or the user has asked for more. */
export function drawingOf(
  usual: GraphLayouter,
  openness: number,
  ...[graph, sums, direction]: Parameters<GraphLayouter["draw"]>
): GraphDrawing {
  const drawing = usual.draw(graph, sums, direction);
  if (openness === 1 && drawing.arrows.every(({ kind }) => kind !== "stretch")) return drawing;
  const summed = sums.length * Math.max(0, ...sums.map(({ arcs }) => arcs.length + 1));
  if (openness === 1 && summed > MOST_SUMMED) return drawing;
  const all = Math.max(graph.variables.length, Math.ceil(graph.arcs.length / 2), 7 * Math.sqrt(openness));
  const others = openness === 1 ? 0 : Math.min(all, 6 * openness);
  const nodes = Math.min(summed, MOST_SUMMED * openness) + others;
  return new GraphLayouter(usual.room, nodes).draw(graph, sums, direction, openness > 1);
}

export const isVital = ({ isSummed, kind }: Arrow): boolean => isSummed || kind === "implied";
