/** The built-in codemods, in the order of `--list`. */
import type { Codemod } from "exfmt";
import bitstringSpecs from "./bitstring-specs";
import caseToWith from "./case-to-with";
import deprecations from "./deprecations/index";
import happyPathToWith from "./happy-path-to-with";
import qualifyImports from "./qualify-imports";
import removeDebug from "./remove-debug";
import structComparison from "./struct-comparison";
import style from "./style/index";
import toAtom from "./to-atom";

export const BUILT_IN: readonly Codemod[] = [
  bitstringSpecs,
  caseToWith,
  happyPathToWith,
  qualifyImports,
  removeDebug,
  structComparison,
  ...toAtom,
  ...deprecations,
  ...style,
];
