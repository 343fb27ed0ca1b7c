import { create } from "zustand";
import type { SheetGrade } from "../../../homework/sheet/grade-hand-in.ts";
import type { HandIn } from "../../../homework/sheet/hand-in.ts";
import type { Sheet } from "../../../homework/sheet/sheet.ts";
import type { ScormSession } from "./scorm.ts";

/** A sheet, and where its work is kept. */
export interface OpenSheet {
  readonly sheet: Sheet;
  /** The lecturer is trying it, so work is kept only in this map. */
  readonly trial?: Map<string, string>;
  /** The page is a package. It has an attempt if it found its platform. */
  readonly packaged?: boolean;
  readonly attempt?: ScormSession;
}

/** It is on screen while the session is `inSheet`. */
export interface SheetState {
  readonly open?: OpenSheet;
  /** The work so far. Absent until the student has given an id. */
  readonly handIn?: HandIn;
  /** The task in the stepper, from 0. */
  readonly task?: number;
  /** The latest grading, which lags behind the work. It has no grade if it failed. */
  readonly graded?: { readonly handIn: HandIn; readonly grade?: SheetGrade };
  /** Why the work is not kept where it should be. */
  readonly warning?: string;
  readonly handingIn?: boolean;
  /** Shows this place again, after it was left. */
  readonly reopen?: () => Promise<void>;
}

export const useSheet = create<SheetState>(() => ({}));
