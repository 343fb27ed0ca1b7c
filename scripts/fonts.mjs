// Cuts the page's fonts down to the characters it uses. Run it again after adding a symbol below.
import { readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";
import { fontNotices } from "./licences/notices.mjs";

const range = (from, to) =>
  String.fromCodePoint(...Array.from({ length: to - from + 1 }, (_, i) => from + i));
const ascii = range(0x20, 0x7e);
const letters = range(0x41, 0x5a) + range(0x61, 0x7a);
const greek = range(0x391, 0x3a9) + range(0x3b1, 0x3c9);
const symbols = "¬∨∧→←↔⊕⊨⊭⊥⊤∅≠≤≥≡∈∉∪∩∖⊆‖⟹′″…·×−•≻≺✓≔⟨⟩↦∞∃∀⊈↓⌊⌋";

const math = {
  from: "@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
  // Hints would double its size, and the other fonts have none. Only MathML reads the MATH table.
  options: { noLayoutClosure: true, noHinting: true, dropTables: ["MATH"] },
};

const fonts = [
  {
    from: "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
    to: "text.woff2",
    text: `${ascii}…·×−–—‘’“”‹›•íé`,
    options: { variationAxes: { wght: { min: 400, max: 700 } }, noLayoutClosure: true },
  },
  { ...math, to: "math.woff2", text: ascii.replace(/[A-Za-ce-z]/g, "") + symbols + range(0x2080, 0x2089) },
  // Of upright letters, the first screen has only the d that marks a decision.
  { ...math, to: "math-upright.woff2", text: letters.replace("d", "") + greek },
  {
    from: "@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff2",
    to: "math-letters.woff2",
    text: letters,
    options: { noLayoutClosure: true },
  },
];

for (const { from, to, text, options } of fonts) {
  const whole = await readFile(new URL(`../node_modules/${from}`, import.meta.url));
  const subset = await subsetFont(whole, text, { targetFormat: "woff2", ...options });
  await writeFile(new URL(`../src/ui/fonts/${to}`, import.meta.url), subset);
  console.log(`${to}: ${subset.length} bytes`);
}
await writeFile(new URL("../public/font-licence.txt", import.meta.url), fontNotices());
