import type { ReactNode } from "react";
import { OpenFileButton } from "../header/FileButtons.tsx";
import { report } from "../session/notices.ts";
import { saveProgress } from "./backup.ts";

export function ProgressButtons(): ReactNode {
  return (
    <p>
      <button
        type="button"
        title="Your lessons, practice and kept derivations, as one file"
        onClick={() => saveProgress().catch(report)}
      >
        Save progress to a file
      </button>{" "}
      <OpenFileButton>Restore progress</OpenFileButton>
    </p>
  );
}
