import type { Literal } from "../logic/clause.ts";

/** The light theme, which exports use. The page takes each from the CSS variable of the same name. */
export const COLOURS = {
  panel: "#ffffff",
  well: "#f4f3ef",
  line: "#dedcd4",
  border: "#c6c4bc",
  ink: "#1d2330",
  muted: "#565f70",
  edge: "#7b8496",
  faded: "#686f7e",
  decision: "#1f4ea8",
  "decision-ink": "#1f4ea8",
  conflict: "#b3261e",
  "conflict-ink": "#b3261e",
  "conflict-wash": "#fdefee",
  cut: "#9a5600",
  "cut-wash": "#fff0d2",
  true: "#0b6b3a",
  "true-wash": "#e4f4ea",
  theory: "#7236b5",
  "theory-wash": "#f4edfd",
  white: "#ffffff",
  "series-1": "#b81680",
  "series-2": "#007684",
  "series-3": "#6b6b00",
} as const;

export type Colour = keyof typeof COLOURS;

export interface Stroke {
  readonly colour: Colour;
  /** 1 if absent. */
  readonly width?: number;
  /** Lengths that are drawn and left out, in turn. */
  readonly dash?: readonly number[];
  /** Of the ends, which turns very short dashes into dots. */
  readonly round?: boolean;
}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Stroke;
}

/** What is absent is inherited. */
export interface Font {
  readonly size?: number;
  readonly colour?: Colour;
  readonly bold?: boolean;
}

/** What the user has chosen in a picture, such as the case that it shows. */
export type PictureChoices = Readonly<Record<string, string | number | boolean | undefined>>;

/** What a click or a key asks for. The view that shows the picture carries it out. */
export interface Action {
  readonly set: PictureChoices;
  /** Choices last until the next step, unless they are kept with the problem or are settings. */
  readonly keep?: "problem" | "settings";
}

/** What a part of a picture is, beyond how it looks. */
export interface Semantics {
  /** Tells it from its siblings from one step to the next, so that it keeps its focus and can move. */
  readonly key?: string | number;
  /** Its name for screen readers. */
  readonly label?: string;
  /** Shown under the pointer. */
  readonly title?: string;
  /** It is the one that the step is about. */
  readonly current?: boolean;
  /** It lights up with this literal in every panel. */
  readonly literal?: Literal;
  /** The page's `data-part`, by which tests find it. */
  readonly part?: string;
}

/** The items that are present, so that a list can be written with `condition && item`. */
export type Optional<Item> = Item | false | undefined;
export const present = <Item>(items: readonly Optional<Item>[]): Item[] =>
  items.filter((item): item is Item => item !== false && item !== undefined);
