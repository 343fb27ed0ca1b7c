import { describe, expect, it } from "vitest";
import { writeLink } from "../../src/derivation/link.ts";
import { bundledCommand } from "../cli/command.ts";
import { atFirstConflict, derived, exportOf } from "./samples.ts";

const { run } = bundledCommand();
const JUMP = "~p | q, ~p | ~q, p | r";

describe("the command line", () => {
  it("traces as a LaTeX document", async () => {
    const { stdout } = await run(["trace", "-", "--format", "latex"], JUMP);
    expect(stdout).toBe(exportOf(derived(JUMP), "derivation", "latex"));
  });

  it("exports a link in its notation, at a step", async () => {
    const link = `https://example.org/${writeLink(derived(JUMP, { negation: "overline" }))}`;
    const { stdout } = await run(["export", link, "--format", "markdown", "--what", "trail", "--step", "3"]);
    expect(stdout.split("\n").slice(2)).toEqual(["| p̅ | 0 | Backjump | p̅ |", ""]);
  });

  it("draws a formula's first conflict", async () => {
    const [svg, png] = await Promise.all(
      ["svg", "png"].map((format) => run(["export", "-", "--format", format], JUMP)),
    );
    expect(svg.stdout).toBe(exportOf(atFirstConflict(derived(JUMP)), "graph", "svg"));
    expect(png.stdout).toMatch(/^.PNG.*IEND/s);
  });

  it("draws a theory's first lemma", async () => {
    const { stdout } = await run(
      ["export", "-", "--what", "theory", "--format", "svg"],
      "a = b, f(a) != f(b)",
    );
    expect(stdout).toMatch(/aria-label="[^"]*congruence/);
  });

  it.each([
    [["--format", "tikz", "--what", "theory"], /no theory/],
    [["--format", "drat"], /no refutation/],
    [["--format", "svg", "--step", "99"], /no step 99: the derivation has 5 steps/],
    [["--format", "csv", "--what", "graph"], /the graph has no format csv/],
  ])("refuses %j", async (flags, message) => {
    expect(await run(["export", "-", ...flags], JUMP)).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});
