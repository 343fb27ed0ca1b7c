import { useEffect, useEffectEvent } from "react";

/** The figure that has the focus, or else the first of the dialog or the page. */
function addressee(target: Element): Element | null {
  const scope = document.querySelector("dialog[open], [role=dialog]") ?? document;
  return target.closest(".viewport") ?? scope.querySelector(".viewport");
}

/** Keys by their names, with "Shift+" before an arrow's. They are taken before the stepping keys see them. */
export function useZoomKeys(
  element: Element | null,
  actions: Partial<Record<string, false | (() => void)>>,
): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, shiftKey } = event;
    const action = actions[shiftKey && key.startsWith("Arrow") ? `Shift+${key}` : key];
    if (!action || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!(target instanceof Element) || addressee(target) !== element) return;
    if (target.closest("input:not([type=range]), textarea, select, [contenteditable]")) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    document.addEventListener("keydown", listener);
    return () => document.removeEventListener("keydown", listener);
  }, []);
}
