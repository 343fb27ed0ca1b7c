import { type ReactNode, useState } from "react";

interface Props {
  readonly name: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: 1 | "any";
  readonly onChange: (value: number) => void;
}

/** Only a number within the limits is passed on. On leaving, the field shows the last of those. */
export function NumberField({ name, value, onChange, ...limits }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      type="number"
      required
      aria-label={name}
      title={`From ${limits.min} to ${limits.max}`}
      {...limits}
      value={typed ?? value}
      onChange={({ currentTarget }) => {
        setTyped(currentTarget.value);
        if (currentTarget.validity.valid) onChange(currentTarget.valueAsNumber);
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}
