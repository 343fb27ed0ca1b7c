import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { InputError } from "../input/error.ts";

export type Path = readonly (string | number)[];

function errorAtOffset(text: string, offset: number, message: string): InputError {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return new InputError(message, { line: lines.length, column: [...lines[lines.length - 1]].length + 1 });
}

/** The native parser is fast but vague about places, so a second one is asked only after a fault. */
function treeOf(text: string, errors: ParseError[] = []): ReturnType<typeof parseTree> {
  try {
    return parseTree(text, errors, { disallowComments: true });
  } catch {
    // It recurses, so absurd nesting overflows its stack; the fault is then reported at the start.
    return undefined;
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    treeOf(text, errors);
    const [first] = errors;
    const cause = first
      ? printParseErrorCode(first.error)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase()
      : "not JSON";
    throw errorAtOffset(text, first?.offset ?? 0, `the document is damaged: ${cause}`);
  }
}

/** An error at the value with this path, or at the nearest one around it. */
export function errorAt(text: string, path: Path, message: string): InputError {
  const tree = treeOf(text);
  let offset: number | undefined;
  for (let length = path.length; tree && offset === undefined && length >= 0; length--) {
    offset = findNodeAtLocation(tree, path.slice(0, length))?.offset;
  }
  return errorAtOffset(text, offset ?? 0, message);
}
