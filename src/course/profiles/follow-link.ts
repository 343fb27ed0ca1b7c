import type { Derivation } from "../../derivation/derivation.ts";
import { derivationFrom } from "../../derivation/from-input.ts";
import type { InputLink } from "../../derivation/link.ts";
import { runOn } from "../../derivation/run-on.ts";
import type { ProofTask } from "../../search/proof-task.ts";
import { optionsOf } from "./in-links.ts";

const STEPS_AT_A_TIME = 4096;

/** Takes the steps that a link written by hand asks for. */
export function* follow(link: InputLink): ProofTask<Derivation> {
  let { derivation } = derivationFrom(link.input, optionsOf(link));
  for (let length = 0; length < link.step && derivation.position === length; ) {
    length = Math.min(link.step, length + STEPS_AT_A_TIME);
    derivation = runOn(derivation, length);
    yield undefined;
  }
  return derivation;
}
