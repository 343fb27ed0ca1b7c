import "../../src/theories/all.ts";
import { tuneCompiler } from "../../src/cli/tuning.ts";

// Most code of a test runs too briefly to repay being optimised.
tuneCompiler();
