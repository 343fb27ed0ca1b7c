import type { ReactNode } from "react";
import type { Sheet } from "../../../homework/sheet/sheet.ts";
import { report } from "../../session/notices.ts";

export function EditSheet({ sheet }: { readonly sheet: Sheet }): ReactNode {
  const edit = (): Promise<void> =>
    import("../editor/opening.ts").then(({ editSheet }) => editSheet(sheet)).catch(report);
  return (
    <button type="button" className="bare link" onClick={edit}>
      Edit this sheet
    </button>
  );
}
