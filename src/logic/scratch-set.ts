/**
 * A set of integers that is filled, asked and dropped within one call. The reducer compares clauses at
 * every step, and making a Set each time was its largest cost.
 */
export class ScratchSet {
  private members = new Int32Array(64);
  /** A slot is in use only if it bears the current stamp, so emptying takes no time. */
  private stamps = new Float64Array(64);
  private stamp = 0;

  /** Makes it the set of these values. Returns whether they were all different. */
  fill(values: readonly number[]): boolean {
    if (2 * values.length >= this.members.length) {
      const size = 2 ** Math.ceil(Math.log2(4 * values.length));
      this.members = new Int32Array(size);
      this.stamps = new Float64Array(size);
    }
    this.stamp++;
    let different = true;
    for (const value of values) {
      const slot = this.slotOf(value);
      if (this.stamps[slot] === this.stamp) different = false;
      this.stamps[slot] = this.stamp;
      this.members[slot] = value;
    }
    return different;
  }

  has(value: number): boolean {
    return this.stamps[this.slotOf(value)] === this.stamp;
  }

  private slotOf(value: number): number {
    const mask = this.members.length - 1;
    let slot = (Math.imul(value, 0x9e3779b1) >>> 8) & mask;
    while (this.stamps[slot] === this.stamp && this.members[slot] !== value) slot = (slot + 1) & mask;
    return slot;
  }
}
