import type { Term } from "../../logic/term.ts";
import { type Content, singleCheck } from "../input.ts";
import { fail, quote, refuse, type Source } from "../source.ts";
import { GroundReader, unquoted, type Word } from "./reader.ts";

export const isTptp = (text: string): boolean =>
  /^[ \t\ufeff]*(?:(?:cnf|fof|t[cfh]f)\s*\(\s*(?:[\p{L}\d_]+|'[^'\n\r]*')\s*,\s*[a-z_]+\s*,|include\(')/mu.test(
    text,
  );

const ASSUMED =
  /^(?:axiom|hypothesis|definition|assumption|lemma|theorem|corollary|negated_conjecture|plain)$/;

/** Reads TPTP's cnf and fof without variables. Conjectures are negated, as a prover does. */
export function readTptp(source: Source): Content {
  const reader = new GroundReader(source, "TPTP");
  const { builder } = reader;
  const line = source.lineOf(reader.next.start);
  const [assertions, conjectures] = [[] as Term[], [] as Term[]];
  const labels: (string | undefined)[] = [];
  let goal: string | undefined;
  while (reader.next.text) {
    const { name, role, formula } = annotatedFormula(reader);
    if (role.text === "conjecture") {
      const meaning = "“Unsatisfiable” means that it follows, and a model is a counterexample.";
      source.warn(role, `The conjecture was negated. ${meaning}`);
      goal = conjectures.push(formula) === 1 ? `¬${name}` : undefined;
    } else if (ASSUMED.test(role.text)) {
      assertions.push(formula);
      labels.push(name);
    } else fail(role, `The TPTP role ${quote(role.text)} is not supported. Write axiom or conjecture.`);
  }
  if (conjectures.length > 0) {
    assertions.push(reader.not(builder.all(conjectures)));
    labels.push(goal);
  }
  const names = assertions.map(() => undefined);
  const areUnique = new Set(labels).size === labels.length;
  return singleCheck(builder.table.terms, { line, assertions, names, ...(areUnique && { labels }) });
}

function annotatedFormula(reader: GroundReader): { name: string; role: Word; formula: Term } {
  const { next } = reader;
  if (next.text === "include")
    fail(next, "TPTP's “include” is not supported. Paste the axioms in its place.");
  if (/^t[cfh]f$/.test(next.text))
    fail(next, `TPTP's typed language ${quote(next.text)} is not supported. Write cnf or fof, or SMT-LIB.`);
  if (!reader.skip("cnf") && !reader.skip("fof")) reader.unexpected("“cnf” or “fof”");
  reader.expect("(");
  const name = unquoted(reader.take());
  reader.expect(",");
  const role = reader.take();
  reader.expect(",");
  const formula = formulaOf(reader);
  if (reader.skip(",")) skipAnnotations(reader);
  reader.expect(")");
  // Slides often leave out the full stop.
  reader.skip(".");
  return { name: /^\d/.test(name) ? `(${name})` : name, role, formula };
}

function skipAnnotations(reader: GroundReader): void {
  for (let depth = 0; reader.next.text && (depth > 0 || reader.next.text !== ")"); ) {
    const { text } = reader.take();
    depth += Number(text === "(") - Number(text === ")");
  }
}

const BINARY = /^(?:[|&]|<=>|<~>|=>|<=|~[|&])$/;

/** TPTP has no precedence: only rows of & and rows of | go without brackets. */
function formulaOf(reader: GroundReader): Term {
  const operands = [unitOf(reader)];
  const sign = reader.next;
  if (!BINARY.test(sign.text)) return operands[0];
  while (reader.skip(sign.text)) {
    operands.push(unitOf(reader));
    if (sign.text.length > 1) break;
  }
  if (BINARY.test(reader.next.text))
    fail(reader.next, `TPTP needs brackets to show how this ${quote(reader.next.text)} is grouped.`);
  const { builder } = reader;
  switch (sign.text) {
    case "&":
      return builder.all(operands);
    case "|":
      return reader.any(operands);
    case "~&":
      return reader.not(builder.all(operands));
    case "~|":
      return reader.not(reader.any(operands));
    case "<=>":
      return builder.connect(sign, "=", operands);
    case "<~>":
      return builder.connect(sign, "xor", operands);
    default:
      return builder.connect(sign, "=>", sign.text === "=>" ? operands : operands.reverse());
  }
}

function unitOf(reader: GroundReader): Term {
  const { builder, next } = reader;
  if (next.text === "!" || next.text === "?") refuse(next, "quantifiers", next.text);
  if (reader.skip("~")) return reader.not(reader.nested(() => unitOf(reader)));
  if (reader.skip("$true")) return builder.table.build("true");
  if (reader.skip("$false")) return builder.table.build("false");
  if (reader.skip("(")) {
    const inner = reader.nested(() => formulaOf(reader));
    reader.expect(")");
    return inner;
  }
  const termOf = (): Term => reader.term(reader.application());
  if (reader.skip("$distinct")) {
    reader.expect("(");
    const terms = reader.row(",", termOf);
    reader.expect(")");
    return builder.connect(next, "distinct", terms);
  }
  const left = reader.application();
  const op = reader.skip("=") ? "=" : reader.skip("!=") && "distinct";
  return op ? builder.connect(next, op, [reader.term(left), termOf()]) : reader.atom(left);
}
