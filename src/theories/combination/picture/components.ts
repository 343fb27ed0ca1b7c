import { arrayTables } from "../../arrays/picture/tables.ts";
import { enumerationTables } from "../../enumerations/picture/tables.ts";
import { setTables } from "../../sets/picture/tables.ts";
import type { ComponentPicture } from "./component-scene.ts";

/** The components that have a page of their own in the combination's picture. */
export const COMPONENT_PICTURES: Readonly<Record<string, ComponentPicture | undefined>> = {
  arrays: arrayTables,
  sets: setTables,
  enumerations: enumerationTables,
};
