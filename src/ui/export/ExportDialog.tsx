import { type ReactNode, useMemo, useState } from "react";
import "./export.css";
import { type Exported, exported, exportedPicture } from "../../export/export.ts";
import {
  type ExportFormat,
  type ExportSubject,
  FORMATS,
  PICTURE_FORMATS,
  SUBJECTS,
} from "../../export/formats.ts";
import { GRAPH_ROOM } from "../../pictures/graph/lay-out.ts";
import { SYSTEMS } from "../../systems/listing.ts";
import { useFolded, usePicture } from "../graph/use-picture.ts";
import { pictureOnScreen } from "../picture/on-screen.ts";
import { currentScene } from "../session/store.ts";
import { Output } from "./Output.tsx";
import { isExportWithheld } from "./withheld.ts";

/** The other pictures are exported from their tabs, with what the user has chosen in them. */
type Choice = Exclude<ExportSubject, "theory" | "nelson-oppen" | "tree" | "timeline" | "encoding"> | "figure";

const CHOICES: Readonly<Record<Choice, readonly [label: string, detail: string]>> = {
  derivation: ["Derivation", "State by state, as in the papers"],
  trail: ["Trail", "Literal, level and reason"],
  table: ["Table", "The clauses, as each step simplifies them"],
  graph: ["Conflict graph", "At this step, with its cut"],
  figure: ["Picture on screen", "Theory, search tree or timeline"],
  proof: ["Proof", "The refutation by resolution"],
  problem: ["Problem", "Its clauses, for a solver"],
};

/** For a system without a trail, whose picture is its proof. */
const WITHOUT_TRAIL: Partial<typeof CHOICES> = {
  derivation: CHOICES.derivation,
  figure: ["Proof graph", "As it is on screen"],
  proof: CHOICES.proof,
  problem: CHOICES.problem,
};

/** An exported graph keeps its folds closed. */
const NONE_OPENED = [] as const;

const NO_FIGURE = "The open tab has no picture. Open Theory, Search tree or Timeline, and export from there.";

const fileName = (title: string | undefined, ending: string): string =>
  `${
    title
      ?.toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.slice(0, 6)
      .join("-")
      .slice(0, 60) ?? "backjump"
  }-${ending}`;

export default function ExportDialog(): ReactNode {
  const [scene] = useState(currentScene);
  const [choice, setChoice] = useState<Choice>("derivation");
  const [wanted, setWanted] = useState<ExportFormat>();
  const [options, setOptions] = useState({ fragment: false, beamer: false, soFar: false });
  const { derivation, conflict, state } = scene;
  const formats: readonly ExportFormat[] = choice === "figure" ? PICTURE_FORMATS : SUBJECTS[choice];
  const format = formats.find((each) => each === wanted) ?? formats[0];

  const offersBeamer = choice === "derivation" && format === "latex";
  const offersFragment = format === "latex" || format === "tikz";
  const ending = [
    choice,
    offersBeamer && options.beamer && "beamer",
    offersFragment && options.fragment && "fragment",
  ]
    .filter(Boolean)
    .join("-");

  const folded = useFolded(scene, NONE_OPENED);
  const picture = usePicture(scene, folded, choice === "graph" ? GRAPH_ROOM : undefined);
  const awaited = choice === "graph" && !picture && (!!conflict || state.trail.size > 0);
  const make = useMemo(() => {
    if (awaited) return undefined;
    return (): Exported => {
      if (choice !== "figure") return exported(derivation, { subject: choice, format, ...options }, picture);
      const figure = pictureOnScreen();
      return figure ? exportedPicture(derivation, figure, { format, ...options }) : { refusal: NO_FIGURE };
    };
  }, [awaited, choice, format, options, derivation, picture]);

  const option = (name: keyof typeof options, label: string): ReactNode => (
    <label>
      <input
        type="checkbox"
        checked={options[name]}
        onChange={({ target }) => setOptions({ ...options, [name]: target.checked })}
      />{" "}
      {label}
    </label>
  );
  if (isExportWithheld(scene)) return <p>An export would show the answer. Finish the exercise first.</p>;
  return (
    <div className="export-form">
      <fieldset className="export-subjects">
        <legend>What</legend>
        {Object.entries(SYSTEMS[derivation.system].hasTrail === false ? WITHOUT_TRAIL : CHOICES).map(
          ([id, [label, detail]]) => (
            <label key={id}>
              <input
                type="radio"
                name="subject"
                checked={id === choice}
                onChange={() => setChoice(id as Choice)}
              />
              <span>
                {label} <small>{detail}</small>
              </span>
            </label>
          ),
        )}
        <button type="button" className="export-handout" onClick={() => print()}>
          Handout <small>Print, or save as PDF</small>
        </button>
      </fieldset>
      <div className="export-result">
        <fieldset className="export-formats">
          <legend>Format</legend>
          {formats.map((each) => (
            <button key={each} type="button" aria-pressed={each === format} onClick={() => setWanted(each)}>
              {FORMATS[each].label}
            </button>
          ))}
          <span className="export-options">
            {(choice === "derivation" || choice === "table") &&
              derivation.position < derivation.line.length &&
              option("soFar", "Up to this step")}
            {offersBeamer && option("beamer", "Beamer overlays")}
            {offersFragment && option("fragment", "Fragment")}
          </span>
        </fieldset>
        <Output make={make} format={format} name={fileName(derivation.title, ending)} />
      </div>
    </div>
  );
}
