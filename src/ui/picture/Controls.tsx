import { type CSSProperties, type ReactNode, useContext, useRef } from "react";
import type { ButtonBlock, MenuBlock } from "../../pictures/blocks.ts";
import { plainText } from "../../pictures/typeset.ts";
import { spellerFor } from "../../teaching/speller.ts";
import { useNotation } from "../notation/context.tsx";
import { ActionContext, semanticProps } from "./context.ts";

interface Props<Control> {
  readonly block: Control;
  readonly style: CSSProperties;
}

export function Button({ block, style }: Props<ButtonBlock>): ReactNode {
  const { text, action, pressed, look } = block;
  const act = useContext(ActionContext);
  // A disabled button would drop the keyboard's focus.
  return (
    <button
      type="button"
      className={look}
      style={style}
      aria-pressed={pressed}
      aria-disabled={!action}
      onClick={() => action && act(action)}
      {...semanticProps(block)}
    >
      {text}
    </button>
  );
}

export function Menu({ block, style }: Props<MenuBlock>): ReactNode {
  const act = useContext(ActionContext);
  const speller = spellerFor(useNotation());
  const byPointer = useRef(false);
  return (
    <select
      style={style}
      value={block.chosen}
      onPointerDown={() => {
        byPointer.current = true;
      }}
      onKeyDown={() => {
        byPointer.current = false;
      }}
      onChange={({ currentTarget }) => {
        act(block.options[currentTarget.selectedIndex].action);
        // After a click, the arrow keys should step and not choose again.
        if (byPointer.current) currentTarget.blur();
      }}
      {...semanticProps(block)}
    >
      {block.options.map(({ text }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an option is its position
        <option key={index} value={index}>
          {plainText(text, speller)}
        </option>
      ))}
    </select>
  );
}
