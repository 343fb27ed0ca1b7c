import { lazy, type ReactNode, Suspense, useLayoutEffect } from "react";
import "./app.css";
import { ClausesPanel } from "./clauses/ClausesPanel.tsx";
import { Guard } from "./common/Guard.tsx";
import { NoticeBar } from "./common/NoticeBar.tsx";
import { DerivationPanel } from "./derivation/DerivationPanel.tsx";
import { Header } from "./header/Header.tsx";
import { NotationProvider } from "./notation/context.tsx";
import { RulesPanel } from "./rules/RulesPanel.tsx";
import { cancelOpening } from "./session/opening.ts";
import { useSession } from "./session/store.ts";
import { TrailPanel } from "./trail/TrailPanel.tsx";
import { Transport } from "./transport/Transport.tsx";
import { Views } from "./views/Views.tsx";

const Dialogs = lazy(() => import("./dialogs/Dialogs.tsx"));

function Opening(): ReactNode {
  return (
    <p className="opening">
      Checking every step…
      <button type="button" onClick={cancelOpening}>
        Cancel
      </button>
    </p>
  );
}

export function App(): ReactNode {
  const ready = useSession((state) => state.derivation !== undefined);
  const opening = useSession((state) => state.activity === "opening");
  const presenting = useSession((state) => state.presenting);
  const blank = useSession((state) => state.derivation?.position === 0);
  const dialog = useSession((state) => state.dialog);
  const running = useSession((state) => state.activity === "running");
  useLayoutEffect(() => {
    document.documentElement.toggleAttribute("data-large", presenting);
  }, [presenting]);
  if (!ready) return <Opening />;
  return (
    <NotationProvider>
      <div
        className="app"
        data-presenting={presenting || undefined}
        data-running={running || undefined}
        data-blank={blank || undefined}
      >
        <Header />
        <main>
          <Guard name="trail">
            <TrailPanel />
          </Guard>
          <Guard name="picture">
            <Views />
          </Guard>
          <Guard name="clauses">
            <ClausesPanel />
          </Guard>
          <Guard name="rules">
            <RulesPanel />
          </Guard>
          <Guard name="derivation">
            <DerivationPanel />
          </Guard>
          {opening && <Opening />}
          <NoticeBar />
        </main>
        <Transport />
        <Guard name="dialog">
          <Suspense>{dialog && <Dialogs name={dialog} />}</Suspense>
        </Guard>
      </div>
    </NotationProvider>
  );
}
