import type { Term } from "../../logic/term.ts";
import { type Content, singleCheck } from "../input.ts";
import { fail, quote, type Source } from "../source.ts";
import { GroundReader } from "./reader.ts";

/** A program has a rule or a goal, and full stops. `C1:-p ∨ q` is a label and a clause, and `?- dpll([[p]], _).` a call. */
export function isProlog(text: string): boolean {
  if (!/[:?]-/.test(text)) return false;
  const code = text.replace(/(?:[%#]|\/\/)[^\n\r]*/g, "");
  if (!/[:?]-/.test(code) || /[∨∧¬&→]|\[ ?\[|(?<!\w)[A-Z\d]\w*:-\S/.test(code)) return false;
  return /[:?]-\s|^[ \t]*[:?]-/m.test(code) || (/\.[ \t]*$/m.test(code) && !/:-\w+ *[|v] /.test(code));
}

/** Reads facts, rules and goals without variables, each as a clause. */
export function readProlog(source: Source): Content {
  const reader = new GroundReader(source, "Prolog");
  const { builder } = reader;
  const first = reader.next;
  const assertions: Term[] = [];
  while (reader.next.text) {
    const start = reader.next;
    const isGoal = reader.skip(":-") || reader.skip("?-");
    const heads = isGoal ? [] : reader.row(";", () => reader.row("|", () => goalOf(reader))).flat();
    const body = isGoal || reader.skip(":-") ? bodyOf(reader) : undefined;
    if (reader.next.text) reader.expect(".");
    if (isGoal)
      source.warn(
        start,
        "This Prolog goal was negated. “Unsatisfiable” means that a goal follows from the program.",
      );
    if (!body) assertions.push(reader.any(heads));
    else assertions.push(isGoal ? reader.not(body) : builder.connect(start, "=>", [body, reader.any(heads)]));
  }
  source.warn(
    first,
    "This was read as Prolog, with “:-” for ←. An atom that does not follow may be true or false.",
  );
  const names = assertions.map(() => undefined);
  return singleCheck(builder.table.terms, { line: source.lineOf(first.start), assertions, names });
}

const bodyOf = (reader: GroundReader): Term =>
  reader.any(reader.row(";", () => reader.builder.all(reader.row(",", () => goalOf(reader)))));

function goalOf(reader: GroundReader): Term {
  const { next, builder } = reader;
  if (next.text === "\\+" || next.text === "not")
    fail(
      next,
      `Prolog's ${quote(next.text)} is negation as failure, which is not supported. Write clauses with ¬.`,
    );
  if (next.text === "!") fail(next, "Prolog's cut “!” is not supported.");
  if (reader.skip("true")) return builder.table.build("true");
  if (reader.skip("false") || reader.skip("fail")) return builder.table.build("false");
  if (!reader.skip("(")) return reader.atom(reader.application());
  const inner = reader.nested(() => bodyOf(reader));
  reader.expect(")");
  return inner;
}
