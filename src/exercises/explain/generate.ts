import type { Literal } from "../../logic/clause.ts";
import { type Candidate, type Level, negated, realise, stateOf } from "../generate/draft.ts";
import { type Inference, inferenceSource } from "../generate/inferences.ts";
import { firstKept, type SeededRandom } from "../generate/random.ts";
import { hasOneCore, leadingTo, theoryPropagation } from "../generate/theory-trails.ts";

function theoryConflict(random: SeededRandom, argument: Inference): Candidate | undefined {
  const [last, ...core] = random.shuffled([...argument.premises, negated(argument.conclusion)]);
  const trail = [...random.shuffled([...core, argument.otherFact(), argument.otherFact()]), last];
  const derivation = realise(leadingTo(random, trail, argument), "online");
  const isClear = derivation && hasOneCore(derivation, stateOf(derivation).trail.literals(), core.length + 1);
  return isClear ? { derivation } : undefined;
}

export function drawExplanation(random: SeededRandom, level: Level): Candidate<{ literal?: Literal }> {
  const drawInference = inferenceSource(random);
  const length = level === 1 ? 2 : random.between(2, 3);
  return firstKept(() =>
    level === 1
      ? theoryConflict(random, drawInference(length))
      : theoryPropagation(random, drawInference(length), level === 3),
  );
}
