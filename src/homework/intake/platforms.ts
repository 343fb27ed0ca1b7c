// Whose a file is, by the names that Moodle and Canvas give it or by Gradescope's metadata.
import * as v from "valibot";
import { decodeBytes } from "../../input/decode.ts";
import { moodleKey } from "./findings.ts";
import type { Sender, Upload } from "./received.ts";

export interface Owner {
  readonly sender: Sender;
  readonly key: string;
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
const nameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1).normalize();

function moodleOwner(segment: string): Owner | undefined {
  const match = /^(.+?)(?:_(\d+))?_assignsubmission_[a-z]/.exec(segment.normalize());
  if (!match) return undefined;
  const [, student, number] = match;
  // Only the default group has no number.
  const ids = number ? { moodleParticipant: number } : { moodleGroup: student };
  return { sender: { student, ids }, key: moodleKey(student, number) };
}

const CANVAS_END = String.raw`_(?:\d+_(?!assignsubmission_).|(?:text|link)\.html$)`;
const CANVAS_ANONYMOUS = new RegExp(`^(LATE_|late_)?anon_([A-Za-z\\d]+)${CANVAS_END}`);
const CANVAS_NAMED = /^([\p{Ll}\p{Lo}\p{Lm}\p{M}\d_-]+?)(_LATE|_late)?_(\d+)(_.*)/u;

function canvasOwner(name: string): Owner | undefined {
  const anonymous = CANVAS_ANONYMOUS.exec(name);
  if (anonymous) {
    const [, late, id] = anonymous;
    return {
      sender: { student: `anon_${id}`, ids: { canvasAnonymous: id, late: Boolean(late) } },
      key: `anon/${id}`,
    };
  }
  const [, student, late, id, rest = ""] = CANVAS_NAMED.exec(name) ?? [];
  if (!new RegExp(`^${CANVAS_END}`).test(rest)) return undefined;
  return {
    sender: { student, ids: { canvasUser: id, late: Boolean(late) } },
    key: `canvas/${id}/${student}`,
  };
}

/** Students name files like hw_1_2024_ada.json too, so a folder needs a further sign of being Canvas's. */
function canvasFolders(paths: readonly string[]): Set<string> {
  const folders = new Set<string>();
  const firstName = new Map<string, string | undefined>();
  for (const path of paths) {
    const [folder, sender] = [folderOf(path), canvasOwner(nameOf(path))?.sender];
    if (!sender) continue;
    if (!firstName.has(folder)) firstName.set(folder, sender.student);
    const isMarked =
      sender.ids.late ||
      sender.ids.canvasAnonymous ||
      /_(?:text|link)\.html$|submissions[^/]*\/[^/]*$/i.test(path);
    if (isMarked || firstName.get(folder) !== sender.student) folders.add(folder);
  }
  return folders;
}

const METADATA = v.object({
  users: v.pipe(v.array(v.object({ name: v.string(), email: v.nullish(v.string()) })), v.minLength(1)),
  created_at: v.nullish(v.string()),
  assignment: v.nullish(v.object({ due_date: v.nullish(v.string()) })),
});

function gradescopeOwner(file: Upload): Owner | undefined {
  if (nameOf(file.path) !== "submission_metadata.json" || "cause" in file) return undefined;
  try {
    const json = JSON.parse("text" in file ? file.text : decodeBytes(file.bytes));
    const { users, created_at, assignment } = v.parse(METADATA, json);
    const members = users.map(({ name, email }) => ({ name, email: email ?? undefined }));
    const late = Date.parse(created_at ?? "") > Date.parse(assignment?.due_date ?? "");
    const student = members.map(({ name }) => name).join(", ");
    return {
      sender: { student, ids: { email: members[0].email, members, late } },
      key: `gradescope/${file.path}`,
    };
  } catch {
    // It is then listed like any other file that holds no work.
    return undefined;
  }
}

/**
 * The files with their owners, without Gradescope's metadata. The outermost sign on a path decides, since students
 * choose the names further in.
 */
export function withOwners(files: readonly Upload[]): { readonly file: Upload; readonly owner?: Owner }[] {
  const paths = files.map(({ path }) => path);
  const canvas = canvasFolders(paths);
  const gradescope = new Map<string, Owner>();
  const metadata = new Set<Upload>();
  for (const file of files) {
    const owner = gradescopeOwner(file);
    if (!owner) continue;
    const folder = folderOf(file.path);
    const inner = `${folder}submission/`;
    const home = paths.some((path) => path.startsWith(inner)) ? inner : folder;
    if (!gradescope.has(home) || home === inner) gradescope.set(home, owner);
    if (paths.some((path) => path !== file.path && path.startsWith(home))) metadata.add(file);
    else gradescope.set(folder, owner);
  }
  const ownerOf = (path: string): Owner | undefined => {
    let folder = "";
    for (const segment of path.split("/")) {
      const byCanvas = canvas.has(folder) ? canvasOwner(segment.normalize()) : undefined;
      const owner = byCanvas ?? moodleOwner(segment) ?? gradescope.get(folder);
      if (owner) return folder.endsWith("submission/") ? (gradescope.get(folder) ?? owner) : owner;
      folder += `${segment}/`;
    }
    return undefined;
  };
  return files.filter((file) => !metadata.has(file)).map((file) => ({ file, owner: ownerOf(file.path) }));
}
