import type { ReactNode } from "react";
import type { Answer, Posed } from "../../../derivation/exercise.ts";
import { useScene } from "../../session/store.ts";
import { tryAnswer } from "../attempts.ts";

export interface FormProps {
  readonly posed: Posed;
}

interface Props {
  /** Undefined until there is something to check. */
  readonly answer: Answer | undefined;
  readonly legend: ReactNode;
  readonly picture?: ReactNode;
  readonly children: ReactNode;
}

/** The fields of an answer and the button that checks it, under a picture if there is one. */
export function Sheet({ answer, legend, picture, children }: Props): ReactNode {
  const { task } = useScene();
  return (
    <form
      className="sheet"
      aria-label="Your answer"
      data-pictured={!!picture || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        if (answer) tryAnswer(answer);
      }}
    >
      {picture}
      <fieldset disabled={!task}>
        <legend>{legend}</legend>
        {children}
      </fieldset>
      {task && (
        <button type="submit" className="primary" aria-disabled={!answer}>
          Check
        </button>
      )}
    </form>
  );
}
