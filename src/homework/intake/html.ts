// Only text and addresses are wanted, and `grade` has no DOM. Nothing here is rendered or fetched.

const NAMED: Readonly<Record<string, string>> = {
  ...{ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: " ", shy: "", hellip: "…", rsquo: "’" },
  ...{ num: "#", equals: "=", lowbar: "_", hyphen: "-", percnt: "%", sol: "/", colon: ":", period: "." },
  ...{ szlig: "ß", oslash: "ø", Oslash: "Ø", aelig: "æ", AElig: "Æ", not: "¬", and: "∧", or: "∨" },
};

const ACCENTS: Readonly<Record<string, string>> = {
  ...{ grave: "\u0300", acute: "\u0301", circ: "\u0302", tilde: "\u0303" },
  ...{ uml: "\u0308", ring: "\u030a", caron: "\u030c", cedil: "\u0327" },
};

export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z]{2,8}));/gi, (entity, decimal, hex, name?: string) => {
    if (!name)
      return String.fromCodePoint(Math.min(decimal ? Number(decimal) : Number.parseInt(hex, 16), 0x10ffff));
    if (Object.hasOwn(NAMED, name)) return NAMED[name];
    return Object.hasOwn(ACCENTS, name.slice(1)) ? (name[0] + ACCENTS[name.slice(1)]).normalize() : entity;
  });

export const looksLikeHtml = (text: string): boolean =>
  /^\s*<(?:!doctype|!--|\?xml|html|head|body|meta|div|p|a|pre|span|table)(?![\w@.:])/i.test(text);

const BLOCK = /^(?:p|div|br|hr|li|tr|td|th|h\d|pre|title|blockquote)$/;

/** The text, with each address before its link's words, and with `> ` before the lines of a quotation. */
export function textOfHtml(html: string): string {
  let depth = 0;
  const newLine = (): string => `\n${"> ".repeat(Math.min(depth, 9))}`;
  const text = html.replace(
    /<(\/?)([a-z][a-z\d]*(?::[a-z]+)?|!--|!doctype)((?:\s[^<>]*)?)\/?>|\n/gi,
    (_, closes, tag, rest) => {
      if (!tag) return newLine();
      const name = tag.toLowerCase();
      if (name === "blockquote") depth = Math.max(0, depth + (closes ? -1 : 1));
      if (BLOCK.test(name)) return newLine();
      const address = /\s(?:href|content)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/i.exec(rest)?.slice(1).join("");
      // The bar keeps an address from running on into the words after it.
      return address && /[#%]|urldefense/.test(address) ? `${address} | ` : "";
    },
  );
  return decodeEntities(text).replaceAll("\u00a0", " ");
}

/** The cells of a page's only table, unless joined cells blur its rows. */
export function rowsOfHtml(html: string): string[][] | undefined {
  if (html.match(/<table\b/gi)?.length !== 1 || /rowspan\s*=\s*["']?(?!1\b)\d/i.test(html)) return undefined;
  const [, ...rows] = html.split(/<\/table/i)[0].split(/<tr\b[^<>]*>/i);
  return rows.map((row) =>
    row
      .split(/<t[dh]\b[^<>]*>/i)
      .slice(1)
      .map((cell) => textOfHtml(cell).trim()),
  );
}
