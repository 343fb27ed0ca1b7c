// The run time of SCORM 1.2.
import { type HandIn, handInState } from "../../../homework/sheet/hand-in.ts";

/** Every result is a string. */
export interface ScormApi {
  LMSInitialize(empty: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(empty: ""): string;
  LMSFinish(empty: ""): string;
}

/** All that the standard promises for `cmi.suspend_data`. */
export const MAX_STATE = 4096;

const MOST_FRAMES = 20;

const SEND_FILE = "Press Hand in, save the file and give it to your lecturer.";
const TOO_LONG = `Your work is too long for the platform to keep all of it. Your score is still reported, and this browser keeps the rest. ${SEND_FILE}`;
const REFUSED = `The platform did not take your latest work. ${SEND_FILE}`;
const HANDED_IN = "This sheet is handed in. Further work does not count.";
const NO_CREDIT = "The platform has opened this sheet only to be looked at. Work on it does not count.";
const ENDED =
  "The connection to the platform has ended. Open the activity again, so that further work counts.";

function apiAbove(start: Window | null | undefined): ScormApi | undefined {
  for (let frame = start, depth = 0; frame && depth < MOST_FRAMES; depth++) {
    try {
      const { API } = frame as { API?: ScormApi };
      if (API?.LMSInitialize) return API;
    } catch {
      // A frame of another origin may not be read.
    }
    frame = frame.parent === frame ? undefined : frame.parent;
  }
  return undefined;
}

/** It is on a frame around the page, or around the page that opened this window. */
export const findApi = (own: Window): ScormApi | undefined =>
  apiAbove(own) ?? apiAbove(own.opener) ?? apiAbove(own.top?.opener);

/** Where all does not fit, the longest tasks are left out. */
function stateWithin(handIn: HandIn): { state: string; isWhole: boolean } {
  const size = (work: unknown): number => JSON.stringify(work).length;
  const works = [...handIn.works].sort((a, b) => size(a) - size(b));
  let state = handInState(handIn);
  while (state.length > MAX_STATE && works.pop()) state = handInState({ ...handIn, works });
  return { state, isWhole: works.length === handIn.works.length };
}

const succeeded = (result: unknown): boolean => String(result) === "true";

/** One visit of one student. Methods that write return what to tell the student, if anything. */
export class ScormSession {
  readonly student: string;
  /** What the platform had kept. */
  readonly state: string;
  /** Why nothing more is written. */
  closed: string | undefined;
  private isFinished = false;
  private readonly written = new Map<string, string>();
  private isCommitted = true;

  /** Undefined if the platform refuses. */
  static begin(api: ScormApi): ScormSession | undefined {
    return succeeded(api.LMSInitialize("")) ? new ScormSession(api) : undefined;
  }

  private constructor(private readonly api: ScormApi) {
    const read = (name: string): string => String(api.LMSGetValue(name) ?? "");
    this.student = read("cmi.core.student_id");
    this.state = read("cmi.suspend_data");
    if (["completed", "passed", "failed"].includes(read("cmi.core.lesson_status"))) this.closed = HANDED_IN;
    else if (["review", "browse"].includes(read("cmi.core.lesson_mode"))) this.closed = NO_CREDIT;
    // Without a status, leaving would count as completing.
    this.write({ "cmi.core.lesson_status": "incomplete", "cmi.core.exit": "suspend" });
  }

  get isHandedIn(): boolean {
    return this.closed === HANDED_IN;
  }

  /** Sets what has changed, and commits. Returns whether the platform has it all. */
  private write(values: Readonly<Record<string, string>>): boolean {
    if (this.closed) return false;
    let isSet = true;
    for (const [name, value] of Object.entries(values)) {
      if (this.written.get(name) === value) continue;
      this.isCommitted = false;
      if (succeeded(this.api.LMSSetValue(name, value))) this.written.set(name, value);
      else isSet = false;
    }
    this.isCommitted ||= succeeded(this.api.LMSCommit(""));
    return isSet && this.isCommitted;
  }

  keep(handIn: HandIn): string | undefined {
    if (this.closed) return this.closed;
    const { state, isWhole } = stateWithin(handIn);
    // A state that could not be read stays until there is work to take its place.
    if (handIn.works.length > 0 && !this.write({ "cmi.suspend_data": state })) return REFUSED;
    return isWhole ? undefined : TOO_LONG;
  }

  score(percent: number): boolean {
    return this.write({
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": String(percent),
    });
  }

  /** If the platform refuses, the attempt stays open for another try. */
  complete(handIn: HandIn, percent: number): string | undefined {
    const warning = this.keep(handIn);
    if (this.closed) return warning;
    if (!this.score(percent) || !this.write({ "cmi.core.lesson_status": "completed" })) return REFUSED;
    this.closed = HANDED_IN;
    this.finish();
    return warning ?? HANDED_IN;
  }

  commit(): void {
    if (!this.closed) this.isCommitted = succeeded(this.api.LMSCommit(""));
  }

  finish(): void {
    if (this.isFinished) return;
    this.commit();
    this.isFinished = true;
    this.closed ??= ENDED;
    this.api.LMSFinish("");
  }
}
