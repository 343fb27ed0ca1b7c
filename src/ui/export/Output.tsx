import { type ReactNode, useMemo, useState } from "react";
import type { Exported } from "../../export/export.ts";
import { type ExportFormat, FORMATS } from "../../export/formats.ts";
import { download } from "../common/download.ts";
import { addressOf, pngOf } from "./images.ts";

/** The preview ends after about this many characters, so a long derivation opens at once. */
const PREVIEW_LENGTH = 20_000;

function textOf(made: Exported, atMost = Number.POSITIVE_INFINITY): string {
  let text = "";
  for (const line of "lines" in made ? made.lines : []) {
    if (text.length > atMost) return `${text}… and so on. Copy and Download give all of it.`;
    text += `${line}\n`;
  }
  return text;
}

interface Props {
  /** Undefined while there is nothing to make it from yet. */
  readonly make: (() => Exported) | undefined;
  readonly format: ExportFormat;
  /** Of the file, without its ending. */
  readonly name: string;
}

/** The preview, and the two ways to take the export away. */
export function Output({ make, format, name }: Props): ReactNode {
  const isImage = format === "svg" || format === "png";
  const { preview, refusal } = useMemo(() => {
    const made = make?.();
    return {
      preview: made && textOf(made, isImage ? undefined : PREVIEW_LENGTH),
      refusal: made && "refusal" in made ? made.refusal : undefined,
    };
  }, [make, isImage]);
  const [said, setSaid] = useState<{ about: Props["make"]; text: string }>();
  const file = `${name}.${FORMATS[format].ending}`;

  const attempt =
    (done: string, failed: string, work: (text: string) => Promise<void>) => async (): Promise<void> => {
      if (!make) return;
      try {
        await work(textOf(make()));
        setSaid({ about: make, text: done });
      } catch {
        setSaid({ about: make, text: failed });
      }
    };
  const copy = attempt(
    "Copied to the clipboard.",
    "The browser would not copy it. Download it instead.",
    (text) =>
      format === "png"
        ? navigator.clipboard.write([new ClipboardItem({ "image/png": pngOf(text) })])
        : navigator.clipboard.writeText(text),
  );
  const save = attempt(
    `Saved as ${file}.`,
    "The browser could not make the file: it may be too large.",
    async (text) =>
      format === "png"
        ? download(file, "image/png", [await pngOf(text)])
        : download(file, isImage ? "image/svg+xml" : "text/plain", [text]),
  );

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <section className="export-preview" aria-label="Preview" aria-busy={!make} tabIndex={0}>
        {refusal && <p>{refusal}</p>}
        {preview &&
          (isImage ? <img src={addressOf(preview)} alt="As it will be exported" /> : <pre>{preview}</pre>)}
      </section>
      <div className="actions">
        <p className="hint" aria-live="polite">
          {said?.about === make && said?.text}
        </p>
        <button type="button" disabled={!preview} onClick={copy}>
          Copy
        </button>
        <button type="button" className="primary" disabled={!preview} onClick={save}>
          Download
        </button>
      </div>
    </>
  );
}
