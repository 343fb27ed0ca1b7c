import type { ReactNode } from "react";
import "./header.css";
import { SYSTEMS } from "../../systems/systems.ts";
import { opens } from "../dialogs/opens.ts";
import { togglePresenting } from "../session/presenting.ts";
import { useDerivation } from "../session/store.ts";
import { useFirstScreen } from "./first-visit.ts";
import { MoreMenu } from "./MoreMenu.tsx";

export function Header(): ReactNode {
  // A lesson or a generated exercise has its title in the tutor's panel.
  const title = useDerivation(({ title, lesson, exercise }) =>
    lesson || exercise?.origin ? undefined : title,
  );
  const system = useDerivation(({ system, settings }) => settings.profile?.name ?? SYSTEMS[system].title);
  const plain = useFirstScreen();
  return (
    <header className="header">
      <h1>Backjump</h1>
      <button className="menu example" title={title} {...opens("gallery")}>
        <span>Examples{title && !plain && <span className="value"> · {title}</span>}</span>
      </button>
      <button {...opens("editor")}>Edit formula</button>
      <button className="menu system" {...opens("settings")}>
        <span>System{!plain && <span className="value"> · {system}</span>}</span>
      </button>
      <span className="spacer" />
      <button {...opens("practice")}>Lessons</button>
      <button type="button" onClick={togglePresenting}>
        Present
      </button>
      <MoreMenu />
      <button className="strong share" {...opens("share")}>
        Share link
      </button>
    </header>
  );
}
