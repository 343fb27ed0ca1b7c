import { expect, test } from "vitest";
import { answerQuery } from "../../src/cli/queries.ts";
import { unsatCore } from "../../src/cli/unsat-core.ts";
import { judge } from "../../src/derivation/judge.ts";
import { readInput } from "../../src/input/read.ts";
import { readExpressions } from "../../src/input/smtlib/expression.ts";
import { cases, forSeeds } from "../support/random.ts";
import { z3Verdict } from "../support/z3.ts";
import { randomScript } from "./scripts.ts";

/** The texts of the items of a list. */
const itemsIn = (list: string) =>
  [...readExpressions(list)][0].items.map(({ start, end }) => list.slice(start, end));

const asserting = (formulas: string[]) => formulas.map((formula) => `(assert ${formula})`).join("\n");

/** The declarations with the model's definitions in their place, and its elements as distinct constants. */
function inModel(declarations: string[], model: string) {
  const definitions = itemsIn(model.replace(/\(as @(U_\d+) U\)/g, "$1"));
  const elements = [...new Set(model.match(/U_\d+/g))];
  const defined = declarations.slice(1).map((text) => {
    if (!text.startsWith("(declare")) return text;
    return definitions.find((definition) => itemsIn(definition)[1] === itemsIn(text)[1]);
  });
  const universe = elements.map((element) => `(declare-const ${element} U)`);
  return [declarations[0], ...universe, `(assert (distinct ${elements.join(" ")}))`, ...defined].join("\n");
}

test("verdicts, models, values and cores of random scripts stand up to z3", () => {
  const verdicts = new Set();
  forSeeds(cases(30), (random) => {
    const { script, checks } = randomScript(random);
    const input = readInput(script);
    expect(input.warnings, script).toEqual([]);
    for (const [index, { text, assertions, assumptions, values }] of checks.entries()) {
      const options = { ...random.pick([{}, {}, { ackermann: true }]), shouldStop: () => false };
      const last = { ...judge(input, index, options), core: () => unsatCore(input, index, options) };
      const reply = (kind) => {
        const query = input.commands.find((command) => command.kind === kind && command.check === index);
        return answerQuery(query, query.line, { ...last, check: input.checks[index] }).join("\n");
      };
      const formulas = [...assertions.map((it) => it.text), ...assumptions];
      const context = `check ${index} of\n${script}`;
      verdicts.add(last.answer.verdict);
      // z3 confirms a model or a core, and so the verdict too.
      if (last.answer.verdict === "sat") {
        const pairs = itemsIn(reply("get-value")).map(itemsIn);
        expect(pairs.map(([term]) => term)).toEqual(values);
        const claims = [...formulas, ...pairs.map(([term, value]) => `(= ${term} ${value})`)];
        const defined = inModel(text, reply("get-model"));
        expect(z3Verdict(`${defined} ${asserting(claims)}`), context).toBe("sat");
      } else {
        const unnamed = assertions.filter(({ name }) => !name).map((it) => it.text);
        const core = ["get-unsat-core", "get-unsat-assumptions"].flatMap((kind) => itemsIn(reply(kind)));
        expect([...assertions.map(({ name }) => name), ...assumptions]).toEqual(expect.arrayContaining(core));
        expect(z3Verdict(`${text.join("\n")} ${asserting([...unnamed, ...core])}`), context).toBe("unsat");
      }
    }
  });
  expect(verdicts).toEqual(new Set(["sat", "unsat"]));
}, 600_000);
