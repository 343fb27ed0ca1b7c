// Importing this file loads the systems that have a family of their own. The page opens without it.
import { registerFamilies } from "./systems.ts";

registerFamilies({});
