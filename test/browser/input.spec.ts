import { gzipSync } from "node:zlib";
import { expect, test } from "./support/page.ts";

test("the editor marks faults in place, matches brackets, completes signs and shows its reading", async ({
  stepper,
  page,
}) => {
  await stepper.open();
  await stepper.click("Edit formula");
  const field = page.getByRole("textbox", { name: "Formula" });
  await field.fill("𝑝 | q,\n𝑝 & (q | r");
  await expect(page.locator(".cm-lintRange-error")).toHaveText("(");
  await expect(page.getByRole("alert")).toContainText("Line 2, column 5");
  await page.keyboard.type(")");
  await expect(page.locator(".cm-matchingBracket")).toHaveCount(2);
  await page.keyboard.type(" \\implies");
  await page.getByRole("option", { name: /implies/ }).click();
  await stepper.click("Insert ¬");
  await page.keyboard.type("s \\or t");
  await expect(stepper.region("As understood")).toContainText("(p ∧ (q ∨ r)) → (¬s ∨ t)");
  await expect(page.locator(".as-operator").last()).toContainText("∨");

  const script = "(declare-const p Bool) (assert p) (check-sat) (assert (not p)) (check-sat)";
  await field.fill(`; ${"a long text is read in a worker ".repeat(200)}\n${script}`);
  await page.getByRole("combobox", { name: "Which check-sat" }).selectOption("1");
  await expect(stepper.region("As understood")).toContainText("2 clauses");
  await stepper.click("Use this formula");
  await stepper.click("Run to end");
  await expect(stepper.verdict).toHaveText("Unsatisfiable");
});

test("files come by picker, drop and paste, in any encoding, and names stay text", async ({
  stepper,
  page,
}) => {
  const rows = stepper.region("Clauses").locator(".clause");
  const hand = (kind, bytes, text = "") =>
    page.evaluate(
      ([kind, bytes, text]) => {
        const data = new DataTransfer();
        if (text) data.setData("text/plain", text);
        else data.items.add(new File([new Uint8Array(bytes)], "formula.txt"));
        const event =
          kind === "drop"
            ? new DragEvent(kind, { dataTransfer: data, bubbles: true })
            : new ClipboardEvent(kind, { clipboardData: data, bubbles: true });
        document.body.dispatchEvent(event);
      },
      [kind, [...bytes], text],
    );
  await stepper.open();
  await stepper.openFile("zipped.cnf.gz", gzipSync("p cnf 2 1\r\n1 -2 0\r\n"));
  await expect(rows).toHaveText(["1 ∨ ¬2"]);
  await hand("drop", Buffer.from("\ufeff__proto__ ∨ ¬constructor", "utf16le"));
  await expect(rows).toHaveText(["__proto__ ∨ ¬constructor"]);
  await hand("paste", Buffer.from("¬é", "latin1"));
  await expect(rows).toHaveText(["¬é"]);

  const name = "<img src=x onerror=alert(1)>";
  await hand("paste", [], `(declare-const |${name}| Bool) (assert |${name}|) (check-sat)`);
  await stepper.click("Use this formula");
  await stepper.click("Next step");
  await expect(rows).toHaveText([name]);
  await expect(page.locator("img")).toHaveCount(0);
});
