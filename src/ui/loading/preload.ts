import { NotLoaded } from "./not-loaded.ts";

const first = document.querySelectorAll<HTMLScriptElement & HTMLLinkElement>(
  "script[src], link[rel=modulepreload], link[rel=stylesheet]",
);

/** By address: the files that are here or on their way. */
const arrivals = new Map(Array.from(first, ({ src, href }) => [src || href, Promise.resolve()]));

function addLink(rel: string, href: string): HTMLLinkElement {
  const link = Object.assign(document.createElement("link"), { rel, href, crossOrigin: "" });
  return document.head.appendChild(link);
}

const fetchStyles = (href: string): Promise<void> =>
  new Promise((resolve, reject) => {
    const link = addLink("stylesheet", href);
    link.onload = () => resolve();
    link.onerror = () => {
      link.remove();
      reject();
    };
  });

/** Chromium remembers a failed import or preload until the page is reloaded, but not a failed `fetch`. */
async function fetchScript(href: string): Promise<void> {
  const response = await fetch(href);
  if (!response.ok) throw new NotLoaded();
  await response.blob();
}

function arrivalOf(href: string): Promise<void> {
  const arrival =
    arrivals.get(href) ??
    (href.endsWith(".css") ? fetchStyles(href) : fetchScript(href)).catch(() => {
      arrivals.delete(href);
      throw new NotLoaded();
    });
  arrivals.set(href, arrival);
  return arrival;
}

/** The build passes every `import()` through this, with the files that it needs. They are fetched side by side. */
export async function preload<Module>(
  load: () => Promise<Module>,
  files: readonly string[] = [],
  importer?: string,
): Promise<Module> {
  const addresses = files.map((file) => new URL(file, importer).href);
  const scripts = addresses.filter((href) => href.endsWith(".js") && !arrivals.has(href));
  await Promise.all(addresses.map(arrivalOf));
  // Where the host wants cached files checked, this has them checked at once and not import by import.
  for (const href of scripts) addLink("modulepreload", href);
  return load().catch((error) => {
    // The browsers' words for a module that they could not get have only this in common.
    throw error instanceof TypeError && /module|MIME/.test(error.message) ? new NotLoaded() : error;
  });
}
