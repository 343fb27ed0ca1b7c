import { InputError, type Place } from "../input/error.ts";

export const EXIT = {
  ok: 0,
  illegalStep: 1,
  badInput: 2,
  internalError: 3,
  timeIsUp: 4,
  satisfiable: 10,
  unsatisfiable: 20,
} as const;

/** Ends the command with exit code 2. The message is the whole line for standard error. */
export class Failure extends Error {}

export const located = (name: string, { line, column }: Place, message: string): string =>
  `${name}:${line}:${column}: ${message}`;

export const taggedMessage = ({ message, unsupported }: InputError): string =>
  unsupported ? `${message} [unsupported: ${unsupported}]` : message;

/** Gives the input's name to any InputError of the work. */
export async function reading<Result>(name: string, work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new Failure(located(name, error, taggedMessage(error)));
  }
}

const CAUSES = new Map([
  ["ENOENT", "there is no such file"],
  ["ENOTDIR", "there is no such file"],
  ["EISDIR", "this is a directory, not a file"],
  ["EACCES", "permission denied"],
  ["EPERM", "permission denied"],
  ["EADDRINUSE", "it is already in use"],
  ["ENOSPC", "no space is left on the device"],
]);

/** An error of the operating system, in plain words where we have them. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES.get(code) ?? message;
}
