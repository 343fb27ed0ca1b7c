import type { ReactNode } from "react";
import "./header.css";
import { SYSTEMS } from "../../calculus/systems.ts";
import { GALLERY } from "../../teaching/gallery.ts";
import { opens } from "../dialogs/opens.ts";
import { togglePresenting } from "../session/presenting.ts";
import { useDerivation } from "../session/store.ts";
import { SaveButton } from "./FileButtons.tsx";

export function Header(): ReactNode {
  const title = useDerivation((derivation) => derivation.title);
  const system = useDerivation((derivation) => derivation.system);

  return (
    <header className="header">
      <h1>Backjump</h1>
      <button className="menu example" {...opens("gallery")}>
        <span>
          {GALLERY.some((example) => example.title === title)
            ? `Example: ${title}`
            : title
              ? `Examples · ${title}`
              : "Examples"}
        </span>
      </button>
      <button {...opens("editor")}>Edit formula</button>
      <button className="menu" {...opens("settings")}>
        <span>
          System<span className="roomy">: {SYSTEMS[system].title}</span>
        </span>
      </button>
      <span className="spacer" />
      <button {...opens("practice")}>Practice</button>
      <button {...opens("compare")}>Compare</button>
      <button {...opens("library")}>Open</button>

      <SaveButton />
      <button {...opens("export")}>Export</button>
      <button className="roomy" {...opens("keys")}>
        Keys
      </button>
      <button type="button" className="present" onClick={togglePresenting}>
        Present
      </button>
      <button className="strong share" {...opens("share")}>
        Share link
      </button>
    </header>
  );
}
