/** The built-in codemods, in the order of `--list`. */
import type { Codemod } from "exfmt";
import toAtom from "./to-atom";

export const BUILT_IN: readonly Codemod[] = [...toAtom];
