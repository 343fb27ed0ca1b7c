import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import type { Member } from "../../kernel/clause-set.ts";
import { ruleOf } from "../../kernel/rule.ts";
import type { RuleName, Step } from "../../kernel/step.ts";
import type { Literal } from "../../logic/clause.ts";
import type { Scene } from "../../teaching/scene.ts";
import { useRuleTitle } from "../derivation/StepText.tsx";
import { Lit } from "../notation/Lit.tsx";
import { stepFrom } from "../rules/step-draft.ts";
import { useScene } from "../session/store.ts";
import { tryStep } from "./attempts.ts";
import { offeredRules } from "./offered.ts";

interface Props {
  readonly literal: Literal;
  readonly member: Member;
  readonly children: ReactNode;
}

/** What a rule takes, if it needs no more than a literal or a clause of N and leaves N as it is. */
function takenBy({ state }: Scene, rule: RuleName): "literal" | "clause" | "both" | undefined {
  const { fields, does } = ruleOf(state, { rule });
  if (fields.clause === "any" || fields.level || fields.premises || does.removesClause) return undefined;
  const takesLiteral = fields.literal && fields.literal !== "forced";
  if (fields.clause === "member") return takesLiteral ? "both" : "clause";
  return takesLiteral ? "literal" : undefined;
}

function Items({ literal, member, scene }: Omit<Props, "children"> & { readonly scene: Scene }): ReactNode {
  const title = useRuleTitle();
  return offeredRules(scene).flatMap((rule) => {
    const takes = takenBy(scene, rule);
    const clause = takes === "literal" ? "" : scene.state.clauses.nameOf(member);
    if (!takes) return [];
    // A rule that takes no clause may need the sign that no clause shows.
    return (takes === "literal" ? [literal, -literal] : [literal]).map((signed) => (
      <DropdownMenu.Item
        key={`${rule} ${signed}`}
        onSelect={() => tryStep(stepFrom(scene, rule, { literal: signed, clause }) as Step)}
      >
        {title(rule)} {takes !== "clause" && <Lit literal={signed} />}
        {clause && (
          <span className="label">
            {" "}
            {takes === "both" ? "by" : "on"} {clause}
          </span>
        )}
      </DropdownMenu.Item>
    ));
  });
}

/** In an exercise a literal offers the same rules whatever its value, so that it gives nothing away. */
export default function StepMenu({ children, ...props }: Props): ReactNode {
  const scene = useScene();
  if (
    scene.derivation.position < (scene.task?.from ?? 0) ||
    !offeredRules(scene).some((rule) => takenBy(scene, rule))
  )
    return children;
  return (
    <DropdownMenu.Root modal={false}>
      {/* The rule panel offers the same to the keyboard, without a tab stop for every literal. */}
      <DropdownMenu.Trigger className="bare" tabIndex={-1}>
        {children}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal container={document.querySelector("main")}>
        <DropdownMenu.Content className="step-menu" align="start" sideOffset={4} collisionPadding={8}>
          <Items {...props} scene={scene} />
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}
