import type { Page } from "@playwright/test";

export const CAUSE = "a mock fault";

/** React sets an element's attributes while it renders, so a fault there is one of the component's. */
function throwAtAttributes({ cause, faulty }: { cause: string; faulty: string[] }) {
  const mock = Object.assign(window, { faulty });
  const { setAttribute } = Element.prototype;
  Element.prototype.setAttribute = function (name, value) {
    if (mock.faulty.includes(value)) throw new Error(cause);
    setAttribute.call(this, name, value);
  };
}

/** A part throws when it is made with one of these values in an attribute. Returns what changes the values. */
export async function breakParts(page: Page, ...faulty: string[]) {
  await page.addInitScript(throwAtAttributes, { cause: CAUSE, faulty });
  return (...faulty: string[]) => page.evaluate((faulty) => void Object.assign(window, { faulty }), faulty);
}

/** Its script does not arrive, or it crashes at a request, counted from 1. */
export type WorkerFault = "missing" | { readonly crashAt: number } | undefined;

const crashing = (request: number): string => `{
  let left = ${request};
  addEventListener("message", (event) => {
    if (--left > 0) return;
    event.stopImmediatePropagation();
    throw new Error("${CAUSE}");
  });
}`;

/** Gives a fault to each worker of this name that starts from now on. Returns what changes the fault. */
export async function breakWorker(page: Page, name: string, first: WorkerFault) {
  let fault = first;
  await page.route(`**/${name}.worker-*.js`, async (route) => {
    if (!fault) return route.continue();
    if (fault === "missing") return route.abort();
    const prelude = crashing(fault.crashAt);
    // Or the page would start another and go on, with nothing to report.
    fault = { crashAt: 1 };
    const response = await route.fetch();
    return route.fulfill({ response, body: prelude + (await response.text()) });
  });
  return (next: WorkerFault) => {
    fault = next;
  };
}
