export const GRADES = ["right", "wrong", "unsupported", "timed out"];

const DIMACS = new Map([
  ["s SATISFIABLE", { verdict: "sat", status: 10 }],
  ["s UNSATISFIABLE", { verdict: "unsat", status: 20 }],
  ["s UNKNOWN", { verdict: "unknown", status: 0 }],
]);

/** Judges one run of `backjump solve`. A wrong verdict is wrong however the run ends. */
export function grade(expected, { stdout, stderr, status, outOfTime, killed }) {
  const lines = stdout.split("\n");
  const dimacs = DIMACS.get(lines.find((line) => DIMACS.has(line)));
  const verdicts = dimacs ? [dimacs.verdict] : lines.filter((line) => /^(?:sat|unsat|unknown)$/.test(line));
  const mustRefuse = expected.startsWith("unsupported:");
  const wanted = mustRefuse ? [] : expected.split(",");
  const wrong = (found) => ({ grade: "wrong", detail: `expected ${expected}, got ${found}` });

  if (verdicts.some((verdict, i) => i >= wanted.length || (verdict !== wanted[i] && verdict !== "unknown"))) {
    return wrong(verdicts.join());
  }
  if (killed) return { grade: "timed out", detail: "it did not stop by itself" };

  const refused = status === 2 && / \[unsupported: (\S+)\]$/m.exec(stderr)?.[1];
  if (refused) {
    return { grade: expected === `unsupported:${refused}` ? "right" : "unsupported", detail: refused };
  }
  if (status !== (dimacs?.status ?? 0)) return wrong(`exit ${status}: ${stderr.trim().split("\n").at(-1)}`);
  if (mustRefuse || verdicts.length < wanted.length) return wrong(verdicts.join() || "no answer");
  if (!verdicts.includes("unknown")) return { grade: "right" };
  return outOfTime ? { grade: "timed out" } : wrong("unknown before the time limit");
}
