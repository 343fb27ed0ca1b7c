import { type ReactNode, useEffect, useRef, useState } from "react";
import "./reference.css";
import { COURSE } from "../../course/lessons/course.ts";
import { ENTRIES, type ReferenceEntry } from "../../course/reference/entries.ts";
import "../../systems/all.ts";
import { familyOf } from "../../systems/systems.ts";
import { OwnNotation } from "../notation/context.tsx";
import { Prose, Schema } from "../notation/Sentence.tsx";
import { showPage } from "../practice/opening.ts";
import { Term, useLookedUp } from "./Term.tsx";

function Article({ entry }: { readonly entry: ReferenceEntry }): ReactNode {
  const { title, text, example, rule, system = "extended", see, credit } = entry;
  const lesson = COURSE.find(({ id }) => id === entry.lesson);
  return (
    <article className="entry-text" aria-label={title} aria-live="polite">
      <h3>{title}</h3>
      {rule && (
        <p className="transition">
          <Schema>{familyOf(system).table[rule].transition}</Schema>
        </p>
      )}
      {text.map((paragraph) => (
        <p key={paragraph}>
          <Prose>{paragraph}</Prose>
        </p>
      ))}
      {example && (
        <p className="example">
          <strong>Example.</strong> <Prose>{example}</Prose>
        </p>
      )}
      <p className="see-also">
        See also
        {ENTRIES.filter(({ id }) => see.includes(id)).map(({ id, title }) => (
          <Term key={id} term={id}>
            {title}
          </Term>
        ))}
      </p>
      {lesson && (
        <p>
          <button type="button" onClick={() => showPage(lesson, 0)}>
            Lesson: {lesson.title}
          </button>
        </p>
      )}
      {credit && <small>{credit}</small>}
    </article>
  );
}

export default function Reference(): ReactNode {
  const term = useLookedUp((state) => state.term);
  const open = ENTRIES.find(({ id }) => id === term) ?? ENTRIES[0];
  const [sought, setSought] = useState("");
  const matches = ENTRIES.filter(({ title }) => title.toLowerCase().includes(sought.trim().toLowerCase()));
  const index = useRef<HTMLDivElement>(null);
  useEffect(() => {
    index.current?.querySelector(`[data-term="${open.id}"]`)?.scrollIntoView({ block: "nearest" });
  }, [open]);
  return (
    <div className="reference-parts">
      <OwnNotation>
        <Article entry={open} />
      </OwnNotation>
      <nav aria-label="Rules and terms">
        <input
          type="search"
          aria-label="Find a term"
          placeholder="Find a term"
          value={sought}
          onChange={(event) => setSought(event.currentTarget.value)}
        />
        <div ref={index} className="index">
          {matches.length === 0 && <p className="hint">No term has that name.</p>}
          {[...new Set(matches.map(({ group }) => group))].map((group) => (
            <section key={group}>
              <h3>{group}</h3>
              {matches
                .filter((entry) => entry.group === group)
                .map(({ id, title }) => (
                  <button
                    key={id}
                    type="button"
                    className="bare"
                    data-term={id}
                    aria-current={id === open.id}
                    onClick={() => useLookedUp.setState({ term: id })}
                  >
                    {title}
                  </button>
                ))}
            </section>
          ))}
        </div>
      </nav>
    </div>
  );
}
