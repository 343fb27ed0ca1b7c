/** The part of a link, from its `#`, that holds a packed document. */
export function fragmentFor(packed: Uint8Array): string {
  let binary = "";
  for (let at = 0; at < packed.length; at += 4096)
    binary += String.fromCharCode(...packed.subarray(at, at + 4096));
  return `#v1=${btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`;
}
