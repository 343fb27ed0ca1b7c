/** The compact form for a frame. It stores nothing and leaves the address alone. */
export const EMBEDDED = new URLSearchParams(globalThis.location?.search).has("embed");

/** The build that is one HTML file. */
const SINGLE_FILE = import.meta.env.MODE === "single";

/** Where links to this page start. */
export const pageAddress = (): string => location.href.split(/[?#]/)[0];

/** A sandboxed frame may load no script or worker by address, so it gets the single file. */
export const embedAddress = (): string =>
  `${SINGLE_FILE ? pageAddress() : new URL("backjump.html", pageAddress()).href}?embed`;

/** A new version waits until every tab of the old one is closed, so it never interrupts a lecture. */
export function keepForOffline(): void {
  if (SINGLE_FILE || EMBEDDED || !import.meta.env.PROD || !isSecureContext) return;
  // Where a browser or a frame forbids this, the page simply needs the network.
  const register = async (): Promise<unknown> => navigator.serviceWorker.register("./sw.js");
  addEventListener("load", () => register().catch(() => undefined));
}
