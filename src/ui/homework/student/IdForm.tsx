import { type ReactNode, useState } from "react";
import { normaliseId } from "../../../homework/sheet/variant.ts";

interface Props {
  readonly initial?: string;
  readonly action: string;
  readonly onId: (id: string) => void;
  /** Further buttons. */
  readonly children?: ReactNode;
}

export function IdForm({ initial = "", action, onId, children }: Props): ReactNode {
  const [id, setId] = useState(initial);
  return (
    <form
      className="student-id"
      onSubmit={(event) => {
        event.preventDefault();
        onId(id);
      }}
    >
      <label>
        Your student id
        <input
          // biome-ignore lint/a11y/noAutofocus: the page asks nothing else
          autoFocus
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
          maxLength={255}
          value={id}
          onChange={(event) => setId(event.target.value)}
        />
      </label>
      <button type="submit" className="primary" disabled={!normaliseId(id)}>
        {action}
      </button>
      {children}
    </form>
  );
}
