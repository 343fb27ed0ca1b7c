import type { Literal } from "../../logic/clause.ts";
import { count } from "../../logic/print.ts";
import { runWidth } from "../marks.ts";
import type { Speller } from "../typeset.ts";
import { NODE_HEIGHT, type Reach } from "./layout.ts";
import { levelRange, type TreeNode, type TreeNodeContent } from "./node.ts";

export const WORD_FONTS = {
  name: { size: 16, math: true },
  implied: { size: 14, math: true },
  note: { size: 11, colour: "muted" },
} as const;

const MAX_LITERAL_LENGTH = 18;
const SPACE = 7;

/** Many pictures' worth. */
const FACES_KEPT = 4000;

export interface NodeWord {
  readonly text: string;
  readonly overlined?: boolean;
  readonly type: keyof typeof WORD_FONTS;
  readonly literal?: Literal;
  readonly width: number;
  /** Of its left end, from the node's middle. */
  readonly x: number;
}

export interface TreeNodeStyle extends Reach {
  /** Of the shape alone. */
  readonly width: number;
  /** Inside the shape. */
  readonly name: NodeWord | undefined;
  /** Beside it. */
  readonly notes: readonly NodeWord[];
}

type Unplaced = Omit<NodeWord, "x">;

const SIGNS: Partial<Record<TreeNodeContent["kind"], string>> = {
  conflict: "⊥",
  "theory-conflict": "T⊥",
  model: "✓",
};

/** Makes faces in one notation, and remembers them. */
export class NodeLabeller {
  private readonly faces = new Map<string, TreeNodeStyle>();

  constructor(private readonly speller: Speller) {}

  /** `room` is the width for the names of implied literals. The rest are counted. Equal nodes share a face. */
  faceOf(node: TreeNode, room: number): TreeNodeStyle {
    if (this.faces.size > FACES_KEPT) this.faces.clear();
    const key = JSON.stringify([node.content, node.role, room]);
    const face = this.faces.get(key) ?? this.typeset(node, room);
    this.faces.set(key, face);
    return face;
  }

  private typeset({ content, role }: TreeNode, room: number): TreeNodeStyle {
    const name = this.nameOf(content);
    const width = content.kind === "folded" ? 30 : Math.max(NODE_HEIGHT, (name?.width ?? 0) + 12);
    const isSign = content.kind === "conflict" || content.kind === "model";
    const half = (isSign ? NODE_HEIGHT : width) / 2;
    const notes: NodeWord[] = [];
    let [left, right] = [half, half];
    if (role && "level" in content && content.kind !== "root") {
      const level = this.word(`@${content.level}`, "note");
      left += 5 + level.width;
      notes.push({ ...level, x: -left });
    }
    for (const word of this.notesOf(content, role, room)) {
      notes.push({ ...word, x: right + SPACE });
      right += SPACE + word.width;
    }
    return { width: 2 * half, left, right, name: name && { ...name, x: -name.width / 2 }, notes };
  }

  private nameOf(content: TreeNodeContent): Unplaced | undefined {
    switch (content.kind) {
      case "root":
        return this.word(content.tree === 1 ? "start" : `restart ${(content.tree as number) - 1}`, "note");
      case "decision":
      case "asserted":
      case "skipped":
      case "lifted":
        return this.literal(content.literal, "name");
      case "gap":
        return this.word(levelRange(content.levels), "note");
      case "left":
        return this.word(content.leftBy ?? "", "note");
      case "folded":
        return undefined;
      default:
        return this.word(SIGNS[content.kind] ?? "", "name");
    }
  }

  private notesOf(content: TreeNodeContent, role: TreeNode["role"], room: number): Unplaced[] {
    if ("tally" in content) {
      const { conflicts } = content.tally;
      const trees = content.kind === "folded" && content.trees > 0 ? [count(content.trees, "restart")] : [];
      const text = [...trees, ...(conflicts > 0 ? [count(conflicts, "⊥", "⊥")] : [])].join(", ");
      return text ? [this.word(text, "note")] : [];
    }
    if (content.kind === "lifted" && role) return [this.word("if backtracking", "note")];
    if ("leftBy" in content && content.leftBy && content.kind !== "left")
      return role || content.leftBy === "Restart" ? [this.word(content.leftBy, "note")] : [];
    if (!("implied" in content)) return [];
    let used = 0;
    const named = content.implied
      .map((literal) => this.literal(literal, "implied"))
      .filter(({ width }) => {
        used += width + SPACE;
        return used <= room;
      });
    const rest = content.impliedCount - named.length;
    // Without commas, two equations side by side would read as one.
    const parted = named.map((word, place) =>
      place < named.length - 1 && word.text.includes(" ")
        ? { ...word, ...this.word(`${word.text},`, "implied"), overlined: word.overlined }
        : word,
    );
    return rest > 0 ? [...parted, this.word(`+${rest.toLocaleString("en")}`, "note")] : parted;
  }

  private literal(literal: Literal, type: NodeWord["type"]): Unplaced {
    const { text, overlined } = this.speller.literal(literal, MAX_LITERAL_LENGTH);
    return { ...this.word(text, type), overlined, literal };
  }

  private word(text: string, type: NodeWord["type"]): Unplaced {
    return { text, type, width: runWidth({ text, ...WORD_FONTS[type] }) };
  }
}
