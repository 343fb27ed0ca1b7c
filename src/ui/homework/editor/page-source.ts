import { SHEET_ELEMENT } from "../../../homework/scorm/sheet-element.ts";
import { pageAddress } from "../../session/surroundings.ts";

/** A page that was opened from a file may not fetch itself, but its scripts and styles are all in it. */
function ownSource(): string {
  const page = document.documentElement.cloneNode(true) as HTMLElement;
  const body = page.querySelector("body") as HTMLElement;
  const root = Object.assign(document.createElement("div"), { id: "root" });
  body.replaceChildren(root, ...body.querySelectorAll(":scope > :is(script, noscript, #licences)"));
  // An open dialog has marked the page behind it.
  for (const name of body.getAttributeNames()) body.removeAttribute(name);
  page.querySelector(`#${SHEET_ELEMENT}`)?.remove();
  return `<!doctype html>\n${page.outerHTML}`;
}

/** The build that is one HTML file. Undefined if it did not arrive. */
export async function singleFileSource(): Promise<string | undefined> {
  if (import.meta.env.MODE === "single") return ownSource();
  try {
    const response = await fetch(new URL("backjump.html", pageAddress()));
    const text = await response.text();
    // Some hosts answer with the site's own page for a file that they lack.
    return response.ok && text.includes('id="licences"') ? text : undefined;
  } catch {
    return undefined;
  }
}
