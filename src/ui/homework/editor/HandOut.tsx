import { type ReactNode, useMemo, useState } from "react";
import { SAFE_LINK_LENGTH } from "../../../derivation/link.ts";
import { type Sheet, sheetLink, writeSheet } from "../../../homework/sheet/sheet.ts";
import { InputError } from "../../../input/error.ts";
import { download } from "../../common/download.ts";
import { isLocal, LinkField } from "../../dialogs/LinkField.tsx";
import { fileStem } from "../../header/FileButtons.tsx";
import { report } from "../../session/notices.ts";
import { pageAddress } from "../../session/surroundings.ts";
import { job, run } from "./jobs.ts";
import { NumberField } from "./NumberField.tsx";
import { singleFileSource } from "./page-source.ts";

const nameOf = ({ title }: Sheet, ending: string): string => fileStem(title, "homework") + ending;

const savePackage = (sheet: Sheet): Promise<void> =>
  job("Packing…", "The package was not made", async () => {
    const [{ scormPackage }, page] = await Promise.all([
      import("../../../homework/scorm/package.ts"),
      singleFileSource(),
    ]);
    if (!page)
      throw new InputError("it needs this site’s backjump.html, which did not arrive. Check the connection");
    const zip = scormPackage({ title: sheet.title, sheetText: writeSheet(sheet), page });
    download(nameOf(sheet, "-scorm.zip"), "application/zip", [zip]);
  });

const saveExam = (sheet: Sheet, variants: number, part: "papers" | "solutions"): Promise<void> =>
  job("Writing the exam…", "The exam was not written", async () => {
    const { examLatex } = await import("../../../export/exam/exam.ts");
    download(nameOf(sheet, `-${part}.tex`), "application/x-tex", [
      await run(examLatex(sheet, variants, { part })),
    ]);
  });

const grade = async (sheet: Sheet): Promise<void> =>
  (await import("../../grading/grading.ts")).gradeSheet(sheet);

function Exam({ sheet }: { readonly sheet: Sheet }): ReactNode {
  const [variants, setVariants] = useState(4);
  return (
    <div className="sheet-line">
      <NumberField
        name="Number of variants"
        value={variants}
        min={1}
        max={200}
        step={1}
        onChange={setVariants}
      />
      variants, as LaTeX:
      <button type="button" onClick={() => saveExam(sheet, variants, "papers")}>
        Save the papers
      </button>
      <button type="button" onClick={() => saveExam(sheet, variants, "solutions")}>
        Save the solutions
      </button>
    </div>
  );
}

export function HandOut({ sheet }: { readonly sheet: Sheet }): ReactNode {
  const link = useMemo(() => pageAddress() + sheetLink(sheet), [sheet]);
  const [printing, setPrinting] = useState(false);
  return (
    <section className="stacked" aria-label="Hand out">
      <h3>Hand out</h3>
      {/* After a change, what was copied is no longer this link. */}
      <LinkField key={link} link={link} label="Link to the sheet" />
      {link.length > SAFE_LINK_LENGTH && (
        <p className="hint">This link is so long that mail and chat may cut it. The file is safer.</p>
      )}
      {isLocal(link) && (
        <p className="hint">
          This address works only on this computer. Put the site on a web server, or hand out the file or the
          package.
        </p>
      )}
      <p className="actions">
        <button
          type="button"
          onClick={() =>
            download(nameOf(sheet, "-sheet.backjump.json"), "application/json", [writeSheet(sheet)])
          }
        >
          Save as a file
        </button>
        <button type="button" title="For Moodle and other platforms" onClick={() => savePackage(sheet)}>
          Save as a SCORM package
        </button>
        <button type="button" aria-expanded={printing} onClick={() => setPrinting(!printing)}>
          Print as an exam…
        </button>
        <span className="spacer" />
        <button type="button" aria-haspopup="dialog" onClick={() => grade(sheet).catch(report)}>
          Grade submissions…
        </button>
      </p>
      {printing && <Exam sheet={sheet} />}
    </section>
  );
}
