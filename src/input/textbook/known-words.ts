import { scramble } from "../../logic/clause.ts";

/** A slot has a word's hash, the start and the end of an occurrence, and its spelling. An end of 0 marks it as free. */
const WIDTH = 4;

/**
 * The spellings of the words of one text. A Map would need a new string for each occurrence, and with many names
 * its chains miss the processor's cache several times for each.
 */
export class KnownWords {
  private slots = new Int32Array(WIDTH * 16);
  private size = 0;

  constructor(private readonly text: string) {}

  /** The spelling of the word between two offsets, or −1. */
  get(start: number, end: number): number {
    const at = this.slotFor(this.hashOf(start, end), start, end);
    return this.slots[at + 2] === 0 ? -1 : this.slots[at + 3];
  }

  add(start: number, end: number, spelling: number): void {
    const old = this.slots;
    if (2 * WIDTH * ++this.size > old.length) {
      this.slots = new Int32Array(2 * old.length);
      for (let at = 0; at < old.length; at += WIDTH)
        if (old[at + 2] !== 0) this.place(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
    this.place(this.hashOf(start, end), start, end, spelling);
  }

  private place(hash: number, start: number, end: number, spelling: number): void {
    const { slots } = this;
    const at = this.slotFor(hash, start, end);
    slots[at] = hash;
    slots[at + 1] = start;
    slots[at + 2] = end;
    slots[at + 3] = spelling;
  }

  private hashOf(start: number, end: number): number {
    let hash = 0;
    for (let i = start; i < end; i++) hash = Math.imul(hash ^ this.text.charCodeAt(i), 0x01000193);
    // Browsers keep 31 bits without boxing them.
    return scramble(hash) >>> 4;
  }

  /** The word's own slot, or else a free one. */
  private slotFor(hash: number, start: number, end: number): number {
    const { slots, text } = this;
    const mask = slots.length - 1;
    for (let at = (WIDTH * hash) & mask; ; at = (at + WIDTH) & mask) {
      if (slots[at + 2] === 0) return at;
      const shift = slots[at + 1] - start;
      if (slots[at] !== hash || slots[at + 2] !== end + shift) continue;
      let i = start;
      while (i < end && text.charCodeAt(i) === text.charCodeAt(i + shift)) i++;
      if (i === end) return at;
    }
  }
}
