import type { ComponentProps } from "react";
import { type DialogName, update } from "../session/store.ts";

/** The props of a button that opens a dialog. */
export const opens = (dialog: DialogName): ComponentProps<"button"> => ({
  type: "button",
  onClick: () => update({ dialog }),
  "aria-haspopup": "dialog",
});
