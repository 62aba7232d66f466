/** What the layout of one template carries from node to node. */
import type { SourceText } from "../../quoted/positions/source-text";
import type { ElixirStyle } from "../../styles/elixir";
import type { LiveViewStyle } from "../../styles/live-view";
import type { HeexOptions } from "../options";
import type { Attribute, TemplateNode } from "../parse/nodes";

/** Says whether to leave a piece as written. It is asked only about pieces that would be laid out. */
export type Keeps = (piece: TemplateNode | Attribute) => boolean;

export interface TemplateFormatter {
  readonly source: SourceText;
  readonly options: HeexOptions;
  readonly style: LiveViewStyle;
  /** LiveView prints with the printer and the formatter of the Elixir that it runs on. */
  readonly elixir: ElixirStyle;
  /** `null` gives LiveView's own layout, whatever that does to the page. */
  readonly keeps: Keeps | null;
}
