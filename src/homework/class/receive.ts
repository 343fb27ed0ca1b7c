import { readUploads } from "../intake/read-uploads.ts";
import type { Received, Upload } from "../intake/received.ts";
import type { ClassAssignment } from "./assignment.ts";

/** Sorts uploads by student. Uploads that hold nothing get a row too, so that none is lost in silence. */
export async function receive({ isOwn }: ClassAssignment, uploads: readonly Upload[]): Promise<Received[]> {
  let sawOwn = false;
  const noting = (text: string): boolean => {
    const own = isOwn(text);
    sawOwn ||= own;
    return own;
  };
  const found = await readUploads([...uploads], { isOwn: noting });
  // The exercise itself, handed in alone, is work that has not been begun.
  if (sawOwn && found.length <= 1 && !found[0]?.works.length) return readUploads([...uploads], {});
  if (found.length > 0 || uploads.length === 0) return found;
  const source = uploads[0].path;
  return [{ ids: {}, source, works: [], unreadable: [{ source, cause: "this holds no work" }] }];
}
