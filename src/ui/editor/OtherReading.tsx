import type { ReactNode } from "react";
import type { Warning } from "../../input/error.ts";

export function OtherReading({
  warning: { otherReading },
  onChoose,
}: {
  readonly warning: Warning;
  readonly onChoose: (text: string) => void;
}): ReactNode {
  if (!otherReading) return null;
  return (
    <button type="button" onClick={() => onChoose(otherReading.text)}>
      Read as {otherReading.name}
    </button>
  );
}
