import { type ReactNode, useRef } from "react";
import { encode } from "uqr";
import "./qr-code.css";

/** The most that the largest code holds. */
const CAPACITY = 2953;

/** From this many modules a side, a phone must be near the screen. */
const DENSE = 120;

export default function QrCode({ link }: { readonly link: string }): ReactNode {
  const large = useRef<HTMLDialogElement>(null);
  if (link.length > CAPACITY) {
    return (
      <p>
        This link has {link.length.toLocaleString("en")} characters, and a QR code holds{" "}
        {CAPACITY.toLocaleString("en")}. Share the link itself.
      </p>
    );
  }
  const { data, size } = encode(link, { ecc: "L", border: 4 });
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
  const code = (
    <svg
      className="qr"
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
  return (
    <>
      {code}
      <button type="button" className="qr-enlarge" onClick={() => large.current?.showModal()}>
        Fill the screen
      </button>
      <dialog
        ref={large}
        className="qr-screen"
        aria-label="QR code"
        onClose={(event) => event.stopPropagation()}
        onCancel={(event) => event.stopPropagation()}
      >
        {code}
        <button type="button" onClick={() => large.current?.close()}>
          Back
        </button>
      </dialog>
      {size > DENSE && (
        <p className="hint">This code is dense, so it may not scan from the back of a room.</p>
      )}
    </>
  );
}
