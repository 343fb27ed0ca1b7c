import type { ReactNode } from "react";

export type Option = readonly [value: string | number, label: string];

/** Without a value it asks for one. */
export function Menu(props: {
  label: string;
  value: string | number | undefined;
  options: readonly Option[];
  onPick: (value: string) => void;
  /** Its choices are long, so it takes a row of its own. */
  wide?: boolean;
}): ReactNode {
  return (
    <label data-wide={props.wide}>
      <span>{props.label}</span>
      <select
        className="math"
        value={props.value ?? ""}
        onChange={(event) => props.onPick(event.currentTarget.value)}
      >
        {props.value === undefined && <option value="">choose</option>}
        {props.options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Entry(props: {
  label: string;
  value: string;
  placeholder: string;
  onType: (text: string) => void;
}): ReactNode {
  return (
    <label>
      <span>{props.label}</span>
      <input
        className="math"
        value={props.value}
        placeholder={props.placeholder}
        spellCheck={false}
        autoCapitalize="off"
        autoComplete="off"
        onChange={(event) => props.onType(event.currentTarget.value)}
      />
    </label>
  );
}
