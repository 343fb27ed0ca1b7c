import { useEffect, useState } from "react";

/** Whether something has held for a while. A CSS transition with a delay would have its element repainted at once. */
export function useLasting(holds: boolean, ms: number): boolean {
  const [lasted, setLasted] = useState(false);
  if (lasted && !holds) setLasted(false);
  useEffect(() => {
    if (!holds) return undefined;
    const timer = setTimeout(() => setLasted(true), ms);
    return () => clearTimeout(timer);
  }, [holds, ms]);
  return holds && lasted;
}
