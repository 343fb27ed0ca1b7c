import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Text } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { type ReactNode, type Ref, useEffect, useEffectEvent, useImperativeHandle, useRef } from "react";
import type { Warning } from "../../input/error.ts";
import { formatOf } from "../../input/read.ts";
import { colours, LANGUAGES } from "./highlighting.ts";
import { SYMBOLS } from "./symbols.ts";

export interface CodeAreaHandle {
  insert(text: string): void;
  reveal(place: Warning): void;
}

interface Props {
  readonly ref: Ref<CodeAreaHandle>;
  readonly text: string;
  readonly fault: Warning | undefined;
  readonly warnings: readonly Warning[] | undefined;
  readonly onChange: (text: string) => void;
  readonly onSubmit: () => void;
}

const language = new Compartment();

/** The start of a text tells its format, and is quick to look at. */
const languageFor = (text: string): (typeof LANGUAGES)["textbook"] =>
  LANGUAGES[formatOf(text.slice(0, 20_000))];

function completeSymbol(context: CompletionContext): CompletionResult | null {
  const typed = context.matchBefore(/\\[a-z]+/);
  const options = SYMBOLS.flatMap(([sign, ...names]) =>
    names.map((name) => ({ label: `\\${name}`, detail: sign, apply: sign })),
  );
  return typed && { from: typed.from, options };
}

/** A sign's whole name turns into the sign when a space follows it. */
function expandSymbol(view: EditorView, from: number, to: number, typed: string): boolean {
  const name = typed === " " && /\\([a-z]+)$/.exec(view.state.sliceDoc(Math.max(0, from - 20), from))?.[1];
  const sign = name && SYMBOLS.find((spellings) => spellings.includes(name))?.[0];
  if (!name || !sign) return false;
  const start = from - name.length - 1;
  view.dispatch({
    changes: { from: start, to, insert: `${sign} ` },
    selection: { anchor: start + sign.length + 1 },
  });
  return true;
}

/** The readers count columns in characters, and the editor in UTF-16 units. */
function spanOf(doc: Text, { line, column }: Warning): { from: number; to: number } {
  const row = doc.line(Math.min(line, doc.lines));
  let from = 0;
  const widthAt = (at: number): number => ((row.text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
  for (let passed = 1; passed < column && from < row.length; passed++) from += widthAt(from);
  const word = /^[\p{L}\p{N}_]+/u.exec(row.text.slice(from, from + 80))?.[0].length;
  return { from: row.from + from, to: Math.min(row.to, row.from + from + (word ?? widthAt(from))) };
}

export function CodeArea({ ref, text, fault, warnings, onChange, onSubmit }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(undefined);
  /** What the editor holds, so that text from the store is told from the editor's own echo. */
  const held = useRef(text);
  const changed = useEffectEvent(onChange);
  const submitted = useEffectEvent(onSubmit);

  useEffect(() => {
    const submit = (): boolean => {
      submitted();
      return true;
    };
    const editor = new EditorView({
      parent: host.current as HTMLElement,
      doc: held.current,
      extensions: [
        lineNumbers(),
        history(),
        bracketMatching({ brackets: "()[]{}" }),
        highlightSpecialChars(),
        autocompletion({ override: [completeSymbol], icons: false }),
        keymap.of([
          { key: "Mod-Enter", run: submit },
          { key: "Ctrl-Enter", run: submit },
          { key: "Tab", run: acceptCompletion },
          ...defaultKeymap,
          ...historyKeymap,
        ]),
        language.of(languageFor(held.current)),
        colours,
        EditorView.inputHandler.of(expandSymbol),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "Formula", tabindex: "0" }),
        // A dropped file is opened by the page, which knows its encodings.
        EditorView.domEventHandlers({ drop: (event) => (event.dataTransfer?.files.length ?? 0) > 0 }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          if (!docChanged) return;
          held.current = state.doc.toString();
          changed(held.current);
        }),
      ],
    });
    view.current = editor;
    editor.focus();
    return () => editor.destroy();
  }, []);

  useEffect(() => {
    const editor = view.current as EditorView;
    if (text !== held.current)
      editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert: text } });
    const wanted = languageFor(text);
    if (language.get(editor.state) !== wanted) editor.dispatch({ effects: language.reconfigure(wanted) });
    const mark = (severity: Diagnostic["severity"], place: Warning): Diagnostic => ({
      ...spanOf(editor.state.doc, place),
      severity,
      message: place.message,
    });
    const marks = fault
      ? [mark("error", fault)]
      : (warnings ?? []).map((warning) => mark("warning", warning));
    editor.dispatch(setDiagnostics(editor.state, marks));
  }, [text, fault, warnings]);

  useImperativeHandle(ref, () => ({
    insert(sign) {
      view.current?.dispatch(view.current.state.replaceSelection(sign));
      view.current?.focus();
    },
    reveal(place) {
      if (!view.current) return;
      const { from, to } = spanOf(view.current.state.doc, place);
      view.current.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.current.focus();
    },
  }));

  return <div ref={host} className="code-area" />;
}
