import {
  HighlightStyle,
  type Language,
  StreamLanguage,
  type StringStream,
  syntaxHighlighting,
} from "@codemirror/language";
import { tags } from "@lezer/highlight";
import type { Format } from "../../input/read.ts";
import { KINDS, SIGN } from "../../input/textbook/spellings.ts";
import { OPERATORS } from "../../logic/operators.ts";

/** What ends the comment or quotation that the last line left open. */
interface Open {
  until: string | undefined;
}

type Tokenizer = (stream: StringStream, open: Open) => string | null;

function finish(stream: StringStream, open: Open, until: string): string {
  const closes = stream.skipTo(until);
  if (closes) stream.match(until);
  else stream.skipToEnd();
  open.until = closes ? undefined : until;
  return until === "*/" ? "comment" : "string";
}

/** Colours come from the reader's own table of spellings, so the two cannot drift apart. */
const textbook: Tokenizer = (stream, open) => {
  if (stream.match(/^(?:#|%|\/\/).*/)) return "comment";
  if (stream.match("/*")) return finish(stream, open, "*/");
  if (stream.match(/^[\p{L}_][\p{L}\p{N}\p{M}_']*/u))
    return KINDS.has(stream.current().toLowerCase()) ? "operator" : null;
  if (stream.match(/^\d+(?:\.\d+)?/)) return null;
  SIGN.lastIndex = stream.pos;
  const sign = SIGN.exec(stream.string)?.[0];
  stream.pos += sign?.length ?? 1;
  const kind = sign && KINDS.get(sign);
  return !sign ? null : kind === "open" || kind === "close" || kind === "comma" ? "punctuation" : "operator";
};

const dimacs: Tokenizer = (stream) => {
  if (stream.match(/^[c%].*/)) return "comment";
  if (stream.match(/^p\s+cnf/)) return "keyword";
  if (stream.match(/^\S+/)) return stream.current() === "0" ? "punctuation" : null;
  return null;
};

const COMMAND =
  /^(?:assert|check-sat\S*|(?:declare|define|get|set)-\S+|push|pop|reset\S*|echo|exit|let|:\S+)$/;
const OPERATOR = /^(?:not|and|or|xor|=>|=|distinct|ite|[<>]=?|[-+*/]|div|mod|abs|true|false)$/;

const smtlib: Tokenizer = (stream, open) => {
  if (stream.match(/^;.*/)) return "comment";
  if (stream.match(/^[|"]/)) return finish(stream, open, stream.current());
  if (stream.match(/^[()]/)) return "punctuation";
  stream.match(/^[^\s()|";]+/);
  const word = stream.current();
  return COMMAND.test(word) ? "keyword" : OPERATOR.test(word) || OPERATORS.has(word) ? "operator" : null;
};

const languageOf = (tokenize: Tokenizer): Language =>
  StreamLanguage.define<Open>({
    startState: () => ({ until: undefined }),
    token: (stream, open) =>
      open.until ? finish(stream, open, open.until) : stream.eatSpace() ? null : tokenize(stream, open),
  });

export const LANGUAGES: Readonly<Record<Format, Language>> = {
  textbook: languageOf(textbook),
  dimacs: languageOf(dimacs),
  smtlib: languageOf(smtlib),
};

export const colours = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.operator, class: "as-operator" },
    { tag: tags.keyword, class: "as-keyword" },
    { tag: [tags.comment, tags.string], class: "as-comment" },
    { tag: tags.punctuation, class: "as-punctuation" },
  ]),
);
