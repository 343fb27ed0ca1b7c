import { type ReactNode, useState } from "react";

interface Props {
  readonly label: string;
  readonly action: string;
  readonly onEnter: (text: string) => void;
}

/** The field is a text area, since a one-line field would run pasted lines together. */
export function LinkForm({ label, action, onEnter }: Props): ReactNode {
  const [text, setText] = useState("");
  const enter = (): void => {
    // A tab at either end is an empty cell of a pasted table.
    if (text.trim()) onEnter(text.replace(/^[ \r\n]+|[ \r\n]+$/g, ""));
    setText("");
  };
  return (
    <>
      <textarea
        rows={1}
        aria-label={label}
        placeholder={label}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || event.shiftKey) return;
          event.preventDefault();
          enter();
        }}
      />
      <button type="button" disabled={!text.trim()} onClick={enter}>
        {action}
      </button>
    </>
  );
}
