// Copies the widths and outlines out of the page's fonts. Run it after scripts/fonts.mjs.
import { readFile, writeFile } from "node:fs/promises";
import * as harfbuzz from "harfbuzzjs";
import subsetFont from "subset-font";

const inSource = (path) => new URL(`../src/${path}`, import.meta.url);

/** Every character that a subset could have. */
const CANDIDATES = Array.from({ length: 0x2800 - 0x20 }, (_, i) => String.fromCodePoint(0x20 + i));

/** As in the page's font stacks, the first file that has a character draws it. */
const TYPEFACES = {
  math: [["math-letters"], ["math"], ["math-upright"]],
  text: [["text", 400]],
  bold: [["text", 700]],
};

/** In thousandths of the type size, with y pointing down as in SVG. */
async function glyphsOf(name, weight) {
  const file = await readFile(inSource(`ui/fonts/${name}.woff2`));
  const variationAxes = weight && { wght: weight };
  const face = new harfbuzz.Face(
    new harfbuzz.Blob(await subsetFont(file, CANDIDATES.join(""), { targetFormat: "sfnt", variationAxes })),
  );
  const font = new harfbuzz.Font(face);
  const scaled = (value, index = 0) => Math.round(((index % 2 ? -value : value) * 1000) / face.upem);
  return CANDIDATES.flatMap((character) => {
    const glyph = font.nominalGlyph(character.codePointAt(0));
    if (!glyph) return [];
    const outline = font.glyphToJson(glyph).map(({ type, values }) => type + values.map(scaled).join(" "));
    return [
      {
        character,
        advance: scaled(font.glyphHAdvance(glyph)),
        outline: outline.join("").replaceAll(" -", "-"),
      },
    ];
  });
}

const [advances, outlines] = [{}, {}];
for (const [typeface, files] of Object.entries(TYPEFACES)) {
  [advances[typeface], outlines[typeface]] = [{}, {}];
  for (const [name, weight] of files) {
    for (const { character, advance, outline } of await glyphsOf(name, weight)) {
      advances[typeface][character] ??= advance;
      outlines[typeface][character] ??= outline;
    }
  }
}
await writeFile(inSource("pictures/advances.json"), `${JSON.stringify(advances, null, 2)}\n`);
await writeFile(inSource("export/picture/outlines.json"), `${JSON.stringify(outlines, null, 2)}\n`);
