import { type ReactNode, useRef } from "react";

interface Props {
  readonly children: string;
  readonly multiple?: boolean;
  readonly folder?: boolean;
  readonly onChoose: (files: File[]) => void;
}

export function FileChoice({ children, multiple, folder, onChoose }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button
        type="button"
        className={multiple ? "primary" : undefined}
        onClick={() => picker.current?.click()}
      >
        {children}
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        multiple={multiple}
        {...(folder && { webkitdirectory: "" })}
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.length) onChoose([...currentTarget.files]);
          // Or choosing the same file again would raise no event.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
