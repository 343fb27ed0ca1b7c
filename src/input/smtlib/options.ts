import type { OutputChannel, SolverAction } from "../input.ts";
import { fail, quote, type Source } from "../source.ts";
import { type Expression, partsOf } from "./expression.ts";

/** The solver that answers a script. The page, the API and the other commands read scripts without one. */
export interface Host {
  readonly version: string;
  /** Whether a bad command is answered with an error, and the script goes on. */
  readonly goesOn: boolean;
  /** Makes "stdout", "stderr" or a file ready for output. Returns the reason if it cannot. */
  open(name: string): string | undefined;
}

/** Models, cores and the like are always at hand, so their switches only record what the script has said. */
const SWITCHES =
  /^:(?:print-success|global-decl(?:aration)?s|produce-(?:models|unsat-(?:cores|assumptions)))$/;

const TRUTH = { form: /^(?:true|false)$/, expected: "true or false", initial: "false" };
const NUMERAL = { form: /^\d+$/, expected: "a whole number", initial: "0" };
const NAME = { form: /^"/, expected: "a name in double quotes" };

interface Option {
  readonly form: RegExp;
  readonly expected: string;
  readonly initial: string;
  /** No value but the initial one is supported. */
  readonly isFixed?: boolean;
  readonly channel?: OutputChannel;
}

/** The standard's other options. */
const OPTIONS = new Map<string, Option>([
  [":produce-assertions", TRUTH],
  [":interactive-mode", TRUTH],
  [":produce-assignments", TRUTH],
  [":produce-proofs", { ...TRUTH, isFixed: true }],
  [":random-seed", NUMERAL],
  [":verbosity", NUMERAL],
  [":reproducible-resource-limit", { ...NUMERAL, isFixed: true }],
  [":regular-output-channel", { ...NAME, initial: '"stdout"', channel: "regular" }],
  [":diagnostic-output-channel", { ...NAME, initial: '"stderr"', channel: "diagnostic" }],
]);

const optionOf = (keyword: string): Option | undefined =>
  SWITCHES.test(keyword) ? TRUTH : OPTIONS.get(keyword);

const UNSUPPORTED: SolverAction = { kind: "reply", text: "unsupported" };

function keywordOf(key: Expression): string {
  return key.kind === "keyword" ? key.text : fail(key, "Expected a keyword such as :produce-models here.");
}

/** The options of a script, and the commands that set and ask for options and information. */
export class Options {
  /** As they are written. */
  private readonly values = new Map<string, string>();
  /** The verdict that the script expects of its next check. */
  status: string | undefined;

  constructor(
    private readonly source: Source,
    private readonly host?: Host,
  ) {}

  isOn(keyword: string): boolean {
    return this.values.get(keyword) === "true";
  }

  get isVerbose(): boolean {
    return Number(this.values.get(":verbosity")) > 0;
  }

  /** Returns what takes the channels back to where they started. */
  reset(): SolverAction[] {
    const actions = [...OPTIONS].flatMap(([keyword, { channel, initial }]): SolverAction[] =>
      channel && this.values.has(keyword) ? [{ kind: "redirect", channel, name: initial.slice(1, -1) }] : [],
    );
    this.values.clear();
    this.status = undefined;
    return actions;
  }

  setOption(command: Expression): SolverAction | undefined {
    const [key, value] = partsOf(command, 1, ":KEYWORD VALUE", 2);
    const keyword = keywordOf(key);
    const option = optionOf(keyword);
    if (!option) return this.passOver(key);
    const { channel } = option;
    const written = !value ? "" : value.kind === "quoted" ? value.text : this.source.slice(value);
    if (!option.form.test(written)) {
      const cause = `The option ${keyword} is ${option.expected}.`;
      return SWITCHES.test(keyword) ? fail(value ?? key, cause) : this.reject(value ?? key, cause);
    }
    if ((option.isFixed && written !== option.initial) || (channel && !this.host)) return this.passOver(key);
    const name = value.text.replaceAll('""', '"');
    const obstacle = channel && this.host?.open(name);
    if (obstacle) return this.reject(value, `Cannot write to ${quote(name)}: ${obstacle}.`);
    this.values.set(keyword, written);
    return channel && { kind: "redirect", channel, name };
  }

  getOption(command: Expression): SolverAction {
    const keyword = keywordOf(partsOf(command, 1, ":KEYWORD")[0]);
    const text = this.values.get(keyword) ?? optionOf(keyword)?.initial;
    return text ? { kind: "reply", text } : UNSUPPORTED;
  }

  setInfo(command: Expression): SolverAction | undefined {
    const [, key, value] = command.items;
    if (key?.kind !== "keyword") return this.reject(key ?? command, "Expected (set-info :KEYWORD VALUE).");
    if (key.text !== ":status") return undefined;
    if (!/^(?:sat|unsat|unknown)$/.test(value?.text ?? ""))
      return this.reject(value ?? key, "A :status is sat, unsat or unknown.");
    this.status = value.text;
    return undefined;
  }

  /** `check` is the last check, if the assertions have not changed since. */
  getInfo(command: Expression, levels: number, check: number | undefined): SolverAction {
    const keyword = keywordOf(partsOf(command, 1, ":KEYWORD")[0]);
    if (keyword === ":reason-unknown") return { kind: keyword, check };
    if (keyword === ":all-statistics") return { kind: keyword };
    const { host } = this;
    const info = {
      ":name": '"Backjump"',
      ":version": host && `"${host.version}"`,
      ":authors": '"The Backjump contributors"',
      ":error-behavior": host?.goesOn ? "continued-execution" : "immediate-exit",
      ":assertion-stack-levels": String(levels),
    }[keyword];
    return info ? { kind: "reply", text: `(${keyword} ${info})` } : UNSUPPORTED;
  }

  /** A fault that changes no answer is not worth the rest of a script that would end at an error. */
  private reject(at: Expression, cause: string): SolverAction | undefined {
    return this.host?.goesOn ? fail(at, cause) : this.passOver(at, `${cause} The command was passed over.`);
  }

  private passOver(
    at: Expression,
    message = `The option ${quote(at.text)} has no effect here and was passed over.`,
  ): SolverAction | undefined {
    this.source.warn(at, message);
    // Only a script that asks for a reply to every command gets one here.
    return this.isOn(":print-success") ? UNSUPPORTED : undefined;
  }
}
