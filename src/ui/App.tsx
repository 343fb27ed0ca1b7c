import { type ReactNode, useEffect, useLayoutEffect } from "react";
import "./app.css";
import { ClausesPanel } from "./clauses/ClausesPanel.tsx";
import { Guard } from "./common/Guard.tsx";
import { NoticeBar } from "./common/NoticeBar.tsx";
import { Opening } from "./common/Opening.tsx";
import { DerivationPanel } from "./derivation/DerivationPanel.tsx";
import { Printing } from "./export/Printing.tsx";
import { FilePicker } from "./header/FileButtons.tsx";
import { Header } from "./header/Header.tsx";
import { type LoadFailure, lazy } from "./loading/lazy.tsx";
import { NotationProvider } from "./notation/context.tsx";
import { chosenPanels, gridFor } from "./presenting/panels.ts";
import { RulesPanel } from "./rules/RulesPanel.tsx";
import { report } from "./session/notices.ts";
import { hidesAnswer, taskOf, update, useSession } from "./session/store.ts";
import { EMBEDDED } from "./session/surroundings.ts";
import { TrailPanel } from "./trail/TrailPanel.tsx";
import { Transport } from "./transport/Transport.tsx";
import { Views } from "./views/Views.tsx";

/** There is no frame to say it in, so a notice does, and the dialog's button can be pressed again. */
function NoDialog({ error }: LoadFailure): ReactNode {
  useEffect(() => {
    update({ dialog: undefined });
    report(error);
  }, [error]);
  return null;
}

const Dialogs = lazy(() => import("./dialogs/Dialogs.tsx"), NoDialog);

const Tutor = lazy(() => import("./practice/Tutor.tsx"));

const SheetPage = lazy(() => import("./homework/student/SheetPage.tsx"));

const IN_READING_ORDER = [
  ["picture", Views],
  ["clauses", ClausesPanel],
  ["rules", RulesPanel],
  ["derivation", DerivationPanel],
] as const;

export function App(): ReactNode {
  const ready = useSession((state) => state.derivation !== undefined);
  const presenting = useSession((state) => state.presenting);
  const blank = useSession((state) => state.derivation?.position === 0);
  const dialog = useSession((state) => state.dialog);
  const running = useSession((state) => state.activity === "running");
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute("data-large", presenting);
    document.documentElement.toggleAttribute("data-embedded", EMBEDDED && !presenting);
  }, [presenting]);
  const asking = useSession(hidesAnswer);
  const tutored = useSession(({ derivation }) => !!(derivation?.exercise ?? derivation?.lesson));
  const working = useSession(({ derivation }) => !!derivation && !!taskOf(derivation));
  // The tutor has the rules in its own column.
  const panels = useSession((state) => state.derivation?.panels);
  const chosen = chosenPanels(tutored ? undefined : panels);
  const pared = presenting || EMBEDDED;
  const title = useSession((state) => state.derivation?.title);
  const listsTasks = useSession((state) => state.inSheet === "list");
  useEffect(() => {
    if (!listsTasks) document.title = title ? `${title} · Backjump` : "Backjump";
  }, [title, listsTasks]);
  if (!ready) return <Opening meanwhile="Opening" />;
  const pickerAndDialog = (
    <>
      <FilePicker />
      <Guard name="dialog" floats>
        {dialog && <Dialogs name={dialog} />}
      </Guard>
    </>
  );
  if (listsTasks)
    return (
      <NotationProvider>
        <Guard name="sheet" inFlow>
          <SheetPage />
        </Guard>
        {!dialog && <Opening />}
        <NoticeBar />
        {pickerAndDialog}
      </NotationProvider>
    );
  return (
    <NotationProvider>
      <div
        className="app"
        data-pared={pared || undefined}
        data-asking={asking || undefined}
        data-tutored={tutored || undefined}
        data-working={working || undefined}
        style={gridFor(chosen)}
        data-running={running || undefined}
        data-dialog={dialog}
        data-blank={blank || undefined}
      >
        <Guard name="header" inFlow>
          {pared ? (
            <header className="unseen">
              <h1>{title ?? "Backjump"}</h1>
            </header>
          ) : (
            <Header />
          )}
        </Guard>
        <main>
          <Guard name="trail">
            <TrailPanel />
          </Guard>
          {tutored && (
            <Guard name="tutor">
              <Tutor />
            </Guard>
          )}
          {IN_READING_ORDER.filter(([name]) =>
            pared ? chosen.includes(name) : !tutored || name !== "rules",
          ).map(([name, Panel]) => (
            <Guard key={name} name={name}>
              <Panel />
            </Guard>
          ))}
          {!dialog && <Opening />}
          <Guard name="notice" inFlow>
            <NoticeBar />
          </Guard>
        </main>
        <Guard name="step bar" inFlow>
          <Transport />
        </Guard>
        <Guard name="handout" floats>
          <Printing />
        </Guard>
        {pickerAndDialog}
      </div>
    </NotationProvider>
  );
}
