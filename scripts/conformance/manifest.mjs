import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

const EXPECTED = /^(?:unsupported:\S+|(?:un)?sat(?:,(?:un)?sat)*)$/;

/** The files that a folder's manifest.tsv lists. Throws an error that says what is wrong with it. */
export function readManifest(folder) {
  const manifest = join(folder, "manifest.tsv");
  if (!existsSync(manifest)) throw new Error(`${manifest}: there is no such file`);
  const [header, ...rows] = readFileSync(manifest, "utf8")
    .replace(/^\ufeff/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows.flatMap((cells, index) => {
    if (cells.join("").trim() === "") return [];
    const cell = (column) => cells[header.indexOf(column)]?.trim();
    const [path, expected] = [cell("path"), cell("expected")];
    if (!path || !EXPECTED.test(expected)) {
      const cause = "expected a path, and answers such as sat,unsat or unsupported:NAME";
      throw new Error(`${manifest}:${index + 2}: ${cause}`);
    }
    const group = path.includes("/") ? path.split("/")[0] : ".";
    const peerSeconds = Number.parseFloat(cell("peer_seconds"));
    return { path, expected, group, peerSeconds, family: cell("family") };
  });
}
