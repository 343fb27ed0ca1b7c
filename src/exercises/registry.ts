import * as v from "valibot";
import { declareKinds, KINDS } from "../derivation/exercise.ts";

declareKinds(
  v.looseObject({
    kind: v.picklist(KINDS),
    from: v.optional(v.number(), 0),
    hints: v.optional(v.boolean(), true),
  }),
);
