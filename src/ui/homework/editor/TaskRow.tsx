import { type ReactNode, useEffect, useState } from "react";
import type { Posed } from "../../../derivation/exercise.ts";
import { KIND_NAMES, kindOf } from "../../../exercises/registry.ts";
import { taskText } from "../../../exercises/tutor.ts";
import { amendTask, ownTask, type TaskOptions } from "../../../homework/sheet/compose.ts";
import { roundPoints, type SheetTask } from "../../../homework/sheet/sheet.ts";
import { posedFrom, variantOf } from "../../../homework/sheet/variant.ts";
import { InputError } from "../../../input/error.ts";
import { NotationOf } from "../../notation/context.tsx";
import { Sentence } from "../../notation/Sentence.tsx";
import { report } from "../../session/notices.ts";
import { startOf } from "../on-screen.ts";
import { trySheet } from "../student/opening.ts";
import { type Terms, TermsFields } from "../TermsFields.tsx";
import { changeTask, draft, moveTask, removeTask, setDraft, useDraft } from "./draft.ts";
import { causeOf, job, run } from "./jobs.ts";
import { NumberField } from "./NumberField.tsx";

interface Props {
  readonly task: SheetTask;
  readonly index: number;
}

const amend = ({ id }: SheetTask, options: TaskOptions): void =>
  changeTask(id, (task) => amendTask(task, options));

function describe({ generator, vary, bases: [{ document }] }: SheetTask): string {
  const title = typeof document.title === "string" ? document.title : "Your formula";
  const origin = generator ? `Level ${generator.level}` : `${title}, ${startOf(document.steps.length)}`;
  return `${origin} · ${vary ? "a variant for each student" : "the same for all"}`;
}

/** The renamings that keep the difficulty are found anew. What is typed meanwhile stays. */
const setVarying = (task: SheetTask, vary: boolean): Promise<void> =>
  job("Trying renamings…", "The task was not changed", async () => {
    const [base] = (await run(ownTask(await run(posedFrom(task.bases[0].document)), { vary }))).bases;
    changeTask(task.id, (now) => ({ ...now, vary, bases: [{ ...base, document: now.bases[0].document }] }));
  });

function TaskFields({ task, index }: Props): ReactNode {
  const sampleId = useDraft((state) => state.sampleId);
  const [sample, setSample] = useState<Posed | InputError>();
  // biome-ignore lint/correctness/useExhaustiveDependencies: words and points do not change the variant
  useEffect(() => {
    let wanted = true;
    run(variantOf(task, sampleId)).then(
      (posed) => wanted && setSample(posed),
      (error) => (error instanceof InputError ? setSample(error) : report(error)),
    );
    return () => {
      wanted = false;
    };
  }, [task.id, task.vary, sampleId]);
  if (!sample) return null;
  if (sample instanceof InputError) return <p className="fault">This task is damaged: {causeOf(sample)}.</p>;
  const terms: Terms = { hints: true, ...task.bases[0].document.exercise };
  return (
    <div className="task-fields">
      <p className="hint">
        <NotationOf setup={sample}>
          <Sentence phrase={taskText(sample)} />
        </NotationOf>
      </p>
      <TermsFields
        kind={sample.exercise.kind}
        given={sample}
        terms={terms}
        onChange={(part) => amend(task, part)}
      />
      {!task.generator && (
        <div className="choices">
          <label>
            <input type="checkbox" checked={task.vary} onChange={() => setVarying(task, !task.vary)} />
            Rename the atoms for each student
          </label>
        </div>
      )}
      {task.vary && terms.text && (
        <p className="hint">Your words are the same for all, so name no atom in them.</p>
      )}
      <div className="sheet-line">
        <button
          type="button"
          disabled={!sampleId.trim()}
          onClick={() => trySheet(draft().sheet, sampleId, index)}
        >
          Try it as a student
        </button>
        <label>
          with the id{" "}
          <input
            size={12}
            maxLength={100}
            value={sampleId}
            onChange={(event) => setDraft({ sampleId: event.currentTarget.value })}
          />
        </label>
      </div>
    </div>
  );
}

export function TaskRow({ task, index }: Props): ReactNode {
  const isOpen = useDraft(({ opened }) => opened === task.id);
  const count = useDraft(({ sheet }) => sheet.tasks.length);
  const { exercise } = task.bases[0].document;
  const isKnown = KIND_NAMES.some((kind) => kind === exercise.kind);
  const name = `task ${index + 1}`;
  // Not `disabled`, which would drop the focus when a task reaches an end.
  const mover = (to: number, way: string, sign: string): ReactNode => (
    <button
      type="button"
      aria-label={`Move ${name} ${way}`}
      aria-disabled={to < 0 || to >= count}
      onClick={() => to >= 0 && to < count && moveTask(index, to)}
    >
      {sign}
    </button>
  );
  return (
    <li>
      <div className="sheet-line">
        <button
          type="button"
          className="bare grows task-name"
          aria-expanded={isOpen}
          onClick={() => setDraft({ opened: isOpen ? undefined : task.id })}
        >
          <span>
            <strong>
              {index + 1}. {isKnown ? kindOf(exercise).title : exercise.kind}
            </strong>{" "}
            <small>{describe(task)}</small>
          </span>
        </button>
        <NumberField
          name={`Points for ${name}`}
          value={task.points}
          min={0}
          max={1000}
          step="any"
          onChange={(points) => amend(task, { points: roundPoints(points) })}
        />
        <span className="label">points</span>
        {mover(index - 1, "up", "↑")}
        {mover(index + 1, "down", "↓")}
        <button type="button" aria-label={`Remove ${name}`} onClick={() => removeTask(index)}>
          Remove
        </button>
      </div>
      {isOpen && <TaskFields task={task} index={index} />}
    </li>
  );
}
