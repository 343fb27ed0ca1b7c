import { useEffect, useMemo, useState } from "react";
import { looksLikeDocument, looksLikeLink } from "../../derivation/recognise.ts";
import { report } from "../session/notices.ts";
import { useProgress } from "../session/progress.ts";
import { Reader } from "../workers/reader.ts";
import { type Reading, readForPreview, SHORT } from "./reading.ts";

/** The worker starts only after such a pause in the typing. */
const PAUSE_MS = 300;

const reader = new Reader();

/** `stored` is a pasted document or link, which is no formula. Undefined while the worker reads. */
export function useReading(text: string, check: number): Reading | "stored" | undefined {
  const atOnce = useMemo(() => {
    if (looksLikeDocument(text) || looksLikeLink(text)) return "stored";
    return text.length <= SHORT ? readForPreview(text, check) : undefined;
  }, [text, check]);
  const [late, setLate] = useState<{ text: string; check: number; reading: Reading }>();
  const known = atOnce ?? (late?.text === text && late.check === check ? late.reading : undefined);
  // Two readings at once would take twice the memory.
  const isOpening = useProgress(({ doing }) => !!doing);

  useEffect(() => {
    if (known || isOpening) return undefined;
    const read = async (): Promise<void> => {
      const reading = await reader.run("readForPreview", [text, check]);
      setLate({ text, check, reading });
    };
    const timer = setTimeout(() => read().catch(report), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      reader.interrupt();
    };
  }, [text, check, known, isOpening]);

  return known;
}
