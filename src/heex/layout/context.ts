/** What the template formatter carries from node to node. */
import type { SourceText } from "../../quoted/positions/source-text";
import type { HeexOptions } from "../options";

export interface Context {
  readonly source: SourceText;
  readonly options: HeexOptions;
}
