import { type Component, componentOf } from "../../logic/component.ts";

export { type Component, componentOf };

export const COMPONENTS: readonly Component[] = ["euf", "arrays", "sets", "arithmetic"];
