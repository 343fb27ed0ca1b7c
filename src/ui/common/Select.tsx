import type { ComponentProps, ReactNode } from "react";

interface Props<Value> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  readonly value: Value;
  readonly options: readonly Value[];
  readonly nameOf?: (option: Value) => string;
  readonly onPick: (option: Value) => void;
}

/** The browser's menu. It hands back the option itself, where the element has only its text. */
export function Select<Value extends string | number>({
  options,
  nameOf = String,
  onPick,
  ...rest
}: Props<Value>): ReactNode {
  return (
    <select {...rest} onChange={(event) => onPick(options[event.currentTarget.selectedIndex])}>
      {options.map((option) => (
        <option key={option} value={option}>
          {nameOf(option)}
        </option>
      ))}
    </select>
  );
}
