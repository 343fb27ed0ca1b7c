// A link written by hand joins its parameters with &, which is also a conjunction, and other programs add their own.
import { InputError } from "../input/error.ts";

export interface LinkParameters {
  readonly values: ReadonlyMap<string, string>;
  /** Sentences about each `&name=value` that could have been meant the other way. */
  readonly doubts: readonly string[];
}

const OURS = /^(input|system|profile|strategy|decide|step)=/;

/** What social networks, advertisers and mailing lists append to an address. */
const TRACKER =
  /[&?](?:(?:fb|g|d|ms|tt|tw|y|ys)clk?id|[gw]braid|(?:utm|mtm|pk|mc|hsa|gad)_[a-z]{2,}|_(?:ga|gl|hsenc|hsmi)|igsh(?:id)?|mkt_tok|mibextid|srsltid)(?=[=&]|$)/i;

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", quot: '"', "#39": "'" };

/** A link that was copied from HTML source may be escaped, and more than once. */
export const withoutEntities = (fragment: string): string =>
  fragment
    .replace(/&(?:(?:amp|#0?38|#x26)(?:;|%3B))+/gi, "&")
    .replace(/&(lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);

function decoded(name: string, value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    throw new InputError(
      `this link is damaged: a % in "${name}" starts no valid escape (write %25 for % itself)`,
    );
  }
}

const mentions = (formula: string, name: string): boolean => formula.split(/\W+/).includes(name);

/** Others' parameters come last in a value. More than these would be a formula's equations. */
const MOST_STRAYS = 20;

const PARAMETER = /^([A-Za-z_][\w.-]*)=([\w.~+-]*)$/;

/** SMT-LIB and DIMACS, in which an & joins nothing. */
const WITHOUT_CONJUNCTION = /^\s*\((?:set|declare|define)-|^\s*p\s+cnf\s+\d/m;

/** The formula, without the `&name=value` at its end that are no equations of it. */
function formulaIn(written: string, doubts: string[]): string {
  const parts = written.split("&");
  let end = parts.length;
  while (end > 1 && PARAMETER.test(parts[end - 1])) end--;
  const tail = parts.slice(end);
  const whole = decoded("input", written);
  if (tail.length === 0) return whole;
  const head = parts.slice(0, end).join("&");
  let formula = decoded("input", head);
  if (WITHOUT_CONJUNCTION.test(formula)) return formula;
  if (tail.length > MOST_STRAYS) return whole;

  const hasRelations = /[≠≤≥]|(?<![<=])=(?![=>])|==(?!>)|<(?![-=]*>)|(?<![-=])>/.test(formula);
  // Whoever escapes one & or = would have escaped them all.
  const isEscaped = /%(?:26|3D)/i.test(head);
  for (const part of tail) {
    const [name, value] = part.split("=");
    if (value === "") continue;
    const isVariable = /^[a-z]{1,2}_?\d*$/i.test(name);
    const recurs = mentions(whole.replace(`&${part}`, ""), name);
    const fits = hasRelations && !isEscaped;
    if (recurs || isVariable || fits) {
      formula += `&${part}`;
      if (!recurs && !(isVariable && fits))
        doubts.push(`The link’s “&${part}” was read as part of the formula. If it is not, delete it.`);
    } else
      doubts.push(`The link’s “&${part}” was left out. If it is part of the formula, write its & as %26.`);
  }
  return formula;
}

/** Our own parameters, decoded. Throws an InputError for a damaged escape. */
export function parametersOf(fragment: string): LinkParameters {
  const written = new Map<string, string>();
  for (const part of fragment.split(/&(?=(?:input|system|profile|strategy|decide|step)=)/)) {
    const name = OURS.exec(part)?.[1];
    if (name) written.set(name, part.slice(name.length + 1).split(TRACKER, 1)[0]);
  }
  const doubts: string[] = [];
  const input = formulaIn(written.get("input") ?? "", doubts);
  const values = new Map([["input", input]]);
  written.delete("input");
  for (const [name, value] of written) {
    const [first, ...others] = value.split(name === "decide" ? "&" : /[&?]/);
    // A decision can only be about what the formula names.
    const isLiteral = (part: string): boolean => {
      const other = PARAMETER.exec(part)?.[1];
      return name === "decide" && (other ? mentions(input, other) : part !== "");
    };
    values.set(name, decoded(name, [first, ...others.filter(isLiteral)].join("&")));
    if (mentions(input, name) && !WITHOUT_CONJUNCTION.test(input))
      doubts.push(
        `The link’s “&${name}=${first}” was read as a parameter. If it is part of the formula, write its & as %26.`,
      );
  }
  return { values, doubts };
}
