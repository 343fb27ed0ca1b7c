import type { Literal } from "../../logic/clause.ts";
import { connect, disconnect, type Hop, pathBetween } from "./forest.ts";
import { gapOf, type JoinReason, type OffsetGraph, type OffsetNode, type Sides } from "./graph.ts";
import type { UndoLog } from "./undo-log.ts";

interface Pending extends Sides {
  readonly literal?: Literal;
}

/** Two applications are congruent if their arguments have the same roots and the same offsets from them. */
const signatureOf = ({ base, args }: OffsetNode): string =>
  `${args.map(({ node, offset }) => `${node.root.id}:${node.offset + offset}`).join()} ${base?.name}`;

/** Congruence closure in which a class holds the terms that lie at known distances from each other. */
export class OffsetClosure {
  /** An entry that names an absorbed root matches nothing until that merge is undone, so it can stay. */
  private readonly signatures = new Map<string, OffsetNode>();

  constructor(
    graph: OffsetGraph,
    private readonly history: UndoLog,
  ) {
    // f(x + 1) and f(1 + x) are congruent from the start.
    const pending: Pending[] = [];
    for (const node of graph.nodes) if (node.args.length > 0) this.sign(node, pending);
    this.close(pending, []);
  }

  /**
   * Merges the sides and all that become congruent, and lists the nodes that changed class in `moved`.
   * Stops at an equation that its class contradicts, and returns a cycle whose offsets do not sum to 0.
   */
  close(pending: Pending[], moved: OffsetNode[]): Hop[] | undefined {
    for (const equation of pending) {
      const { left, right, offset, literal } = equation;
      const reason: JoinReason = { literal, time: this.history.size };
      if (left.root === right.root) {
        if (gapOf(equation) !== 0n)
          return [...pathBetween(right, left), { from: left, to: right, offset, reason }];
        continue;
      }
      const leftIsSmaller = left.root.members.length <= right.root.members.length;
      const absorbed = this.merge(
        leftIsSmaller ? equation : { left: right, right: left, offset: -offset },
        reason,
      );
      for (const member of absorbed) {
        moved.push(member);
        for (const parent of member.parents) this.sign(parent, pending);
      }
    }
    return undefined;
  }

  /** Moves the class of the left side into that of the right, and returns its members. */
  private merge(sides: Sides, reason: JoinReason): readonly OffsetNode[] {
    const { left, right } = sides;
    const [absorbed, kept, gap] = [left.root, right.root, gapOf(sides)];
    const move = (root: OffsetNode, shift: bigint): void => {
      for (const member of absorbed.members) {
        member.root = root;
        member.offset += shift;
      }
    };
    move(kept, gap);
    for (const member of absorbed.members) kept.members.push(member);
    connect(left, right, reason);
    this.history.record(() => {
      disconnect(left, right);
      kept.members.length -= absorbed.members.length;
      move(absorbed, -gap);
    });
    return absorbed.members;
  }

  private sign(node: OffsetNode, pending: Pending[]): void {
    const twin = this.history.enter(this.signatures, signatureOf(node), node);
    if (twin !== node) pending.push({ left: node, right: twin, offset: 0n });
  }
}
