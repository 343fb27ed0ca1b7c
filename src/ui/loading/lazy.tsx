import { type ComponentType, type ReactNode, useEffect, useState } from "react";
import { NotLoaded } from "./not-loaded.ts";

export interface LoadFailure {
  readonly error: Error;
  readonly retry: () => void;
}

function Missing({ error, retry }: LoadFailure): ReactNode {
  return (
    <p className="hint" role="alert">
      {error.message}{" "}
      <button type="button" onClick={retry}>
        Try again
      </button>
    </p>
  );
}

/**
 * A component that is fetched when it is first shown. React's own `lazy` would keep a failure for ever, and
 * hold back a part that has arrived for up to 300 ms.
 */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  Instead: ComponentType<LoadFailure> = Missing,
): ComponentType<Props & { readonly meanwhile?: ReactNode }> {
  let fetched: ComponentType<Props> | undefined;

  return function Lazy(props): ReactNode {
    const [Part, setPart] = useState(() => fetched);
    const [error, setError] = useState<Error>();
    useEffect(() => {
      if (Part || error) return;
      load().then((module) => {
        fetched = module.default;
        setPart(() => fetched);
      }, setError);
    }, [Part, error]);

    if (Part) return <Part {...props} />;
    if (!error) return props.meanwhile;
    if (!(error instanceof NotLoaded)) throw error;
    return <Instead error={error} retry={() => setError(undefined)} />;
  };
}
