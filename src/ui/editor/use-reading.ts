import { useEffect, useMemo, useState } from "react";
import { looksLikeDocument, looksLikeLink } from "../../derivation/recognise.ts";
import { report } from "../session/notices.ts";
import { type Reading, readForPreview, SHORT } from "./reading.ts";
import { readingChannel } from "./reading-channel.ts";

/** The worker starts only after such a pause in the typing. */
const PAUSE_MS = 300;

const channel = readingChannel();

/** `stored` is a pasted document or link, which is no formula. Undefined while the worker reads. */
export function useReading(text: string, check: number): Reading | "stored" | undefined {
  const atOnce = useMemo(() => {
    if (looksLikeDocument(text) || looksLikeLink(text)) return "stored";
    return text.length <= SHORT ? readForPreview(text, check) : undefined;
  }, [text, check]);
  const [late, setLate] = useState<{ text: string; check: number; reading: Reading }>();

  useEffect(() => {
    if (atOnce) return undefined;
    const read = async (): Promise<void> => {
      const reading = await channel.call((remote) => remote.readForPreview(text, check) as Promise<Reading>);
      setLate({ text, check, reading });
    };
    const timer = setTimeout(() => read().catch(report), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      if (channel.busy) channel.cancel();
    };
  }, [text, check, atOnce]);

  return atOnce ?? (late?.text === text && late.check === check ? late.reading : undefined);
}
