import type { Variable } from "../sum.ts";

/** A set that allocates nothing as it fills and empties. */
export class VariableSet {
  /** The first `size` count. */
  readonly members: Variable[] = [];
  size = 0;
  private readonly has: number[] = [];

  /** Makes room for one more variable. */
  grow(): void {
    this.has.push(0);
    this.members.push(0);
  }

  add(variable: Variable): void {
    if (this.has[variable] === 1) return;
    this.has[variable] = 1;
    this.members[this.size++] = variable;
  }

  pop(): Variable {
    const variable = this.members[--this.size];
    this.has[variable] = 0;
    return variable;
  }

  /** The last member takes its position. */
  removeAt(position: number): void {
    this.has[this.members[position]] = 0;
    this.members[position] = this.members[--this.size];
  }
}
