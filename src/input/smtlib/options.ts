import { fail, quote, type Source } from "../source.ts";
import { type Expression, headOf, partsOf } from "./expression.ts";

/** Models and cores are always at hand, so their switches only record what the script has said. */
const SWITCHES =
  /^:(?:print-success|global-decl(?:aration)?s|produce-(?:models|unsat-(?:cores|assumptions)))$/;

const INFO = new Map([
  [":name", '"Backjump"'],
  [":error-behavior", "continued-execution"],
]);

/** The options of a script, and the commands that set and ask for options and information. */
export class Options {
  private readonly switchedOn = new Set<string>();

  isOn(keyword: string): boolean {
    return this.switchedOn.has(keyword);
  }

  /** Returns the reply, if the command has one. */
  run(command: Expression, source: Source, levels: number): string | undefined {
    const word = headOf(command);
    if (word === "set-info") return undefined;
    const isSetting = word === "set-option";
    const [key, value] = partsOf(command, 1, isSetting ? ":KEYWORD VALUE" : ":KEYWORD", isSetting ? 2 : 1);
    if (key.kind !== "keyword") fail(key, "Expected a keyword such as :produce-models here.");
    if (word === "get-info") {
      const info = key.text === ":assertion-stack-levels" ? String(levels) : INFO.get(key.text);
      return info ? `(${key.text} ${info})` : "unsupported";
    }
    if (!isSetting) return SWITCHES.test(key.text) ? String(this.isOn(key.text)) : "unsupported";
    if (!SWITCHES.test(key.text)) {
      source.warn(key, `The option ${quote(key.text)} has no effect here and was passed over.`);
      // Only a script that asks for a reply to every command gets one here.
      return this.isOn(":print-success") ? "unsupported" : undefined;
    }
    if (value?.text === "true") this.switchedOn.add(key.text);
    else if (value?.text === "false") this.switchedOn.delete(key.text);
    else fail(value ?? key, `The option ${key.text} is true or false.`);
    return undefined;
  }
}
