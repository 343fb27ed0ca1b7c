import type { ReactNode } from "react";
import { GALLERY } from "../../course/gallery/gallery.ts";
import { Prose } from "../notation/Sentence.tsx";
import { command } from "../session/moves.ts";
import { showExample } from "../session/opening.ts";
import { useDerivation } from "../session/store.ts";

export function Gallery(): ReactNode {
  const title = useDerivation((derivation) => derivation.title);
  return [...new Set(GALLERY.map(({ group }) => group))].map((group) => (
    <section key={group}>
      <h3>{group}</h3>
      <ul className="cards">
        {GALLERY.filter((example) => example.group === group).map((example) => (
          <li key={example.id}>
            <button
              type="button"
              aria-current={example.title === title}
              onClick={() => command(() => showExample(example))}
            >
              <strong>{example.title}</strong>
              <span>
                <Prose>{example.point}</Prose>
              </span>
              <small title={example.credit}>{example.credit}</small>
            </button>
          </li>
        ))}
      </ul>
    </section>
  ));
}
