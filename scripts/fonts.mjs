// Cuts the page's fonts down to the characters it uses. Run it again after adding a symbol below.
import { readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";

const range = (from, to) =>
  String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, i) => from + i));
const ascii = range(0x20, 0x7e);
const greek = range(0x391, 0x3a9) + range(0x3b1, 0x3c9);
const symbols = "¬∨∧→←↔⊕⊨⊭⊥⊤∅≠≤≥≡∈∉∪∩∖⊆‖⟹′″…·×−•≻≺✓✗≔⟨⟩↦∞";

const fonts = [
  {
    from: "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
    to: "text.woff2",
    text: `${ascii}…·×−–—‘’“”‹›•íé`,
    options: { variationAxes: { wght: { min: 400, max: 700 } }, noLayoutClosure: true },
  },
  {
    from: "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    to: "math.woff2",
    text: ascii + greek + symbols + range(0x2080, 0x2089),
    // Hints would double its size, and the other two have none. Only MathML reads the MATH table.
    options: { noLayoutClosure: true, noHinting: true, dropTables: ["MATH"] },
  },
  {
    from: "@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2",
    to: "math-letters.woff2",
    text: range(0x41, 0x5a) + range(0x61, 0x7a),
    options: { noLayoutClosure: true },
  },
];

for (const { from, to, text, options } of fonts) {
  const whole = await readFile(new URL(`../node_modules/${from}`, import.meta.url));
  const subset = await subsetFont(whole, text, { targetFormat: "woff2", ...options });
  await writeFile(new URL(`../src/ui/fonts/${to}`, import.meta.url), subset);
  console.log(`${to}: ${subset.length} bytes`);
}
