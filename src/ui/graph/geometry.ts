export * from "../../teaching/graph/geometry.ts";
