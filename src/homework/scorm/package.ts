import { strToU8, zipSync } from "fflate";
import { manifestFor, START_PAGE } from "./manifest.ts";
import { SHEET_ELEMENT } from "./sheet-element.ts";

export { SHEET_ELEMENT };

export interface PackageParts {
  readonly title: string;
  /** The sheet's file. */
  readonly sheetText: string;
  /** The build that is one HTML file. */
  readonly page: string;
}

/** Fixed, so that the same sheet and page give the same bytes. A zip holds local time. */
const MODIFIED = new Date(2000, 0, 1);

/** The sheet goes in as data, which the page's content security policy needs no hash for. */
export function pageWithSheet(page: string, sheetText: string): string {
  const at = page.indexOf("<title>");
  if (at < 0) throw new Error("the page to be packaged has no title element");
  // In JSON this sign occurs only within strings. Escaped, no words of a lecturer's can end the element.
  const data = sheetText.replaceAll("<", "\\u003c");
  return `${page.slice(0, at)}<script type="application/json" id="${SHEET_ELEMENT}">${data}</script>${page.slice(at)}`;
}

/** A SCORM 1.2 package, as a zip. */
export const scormPackage = ({ title, sheetText, page }: PackageParts): Uint8Array<ArrayBuffer> =>
  zipSync(
    {
      "imsmanifest.xml": strToU8(manifestFor(title)),
      [START_PAGE]: strToU8(pageWithSheet(page, sheetText)),
    },
    { mtime: MODIFIED },
  ) as Uint8Array<ArrayBuffer>;
