/**
 * The style: whose layout to give. The formatter, the templates and the skim all read this one
 * value, and a rule asks it for a feature by name. No rule compares versions.
 */
import { ELIXIR, type ElixirStyle } from "./elixir";
import { LIVE_VIEW, type LiveViewStyle } from "./live-view";
import { styleFrom } from "./releases";

export interface StyleOptions {
  /** The Elixir whose layout to give, such as `"1.18"`. By default it is 1.20. */
  readonly elixirStyle?: string;
  /** The LiveView whose layout to give, such as `"1.1.33"`. By default it is 1.2. */
  readonly liveViewStyle?: string;
}

export interface Style {
  readonly elixir: ElixirStyle;
  readonly liveView: LiveViewStyle;
}

/** By the Elixir, and then by the LiveView. */
const styles = new Map<string | undefined, Map<string | undefined, Style>>();

/** Throws `TypeError` if an option is not a version. */
export function styleOf({ elixirStyle, liveViewStyle }: StyleOptions): Style {
  const known = styles.get(elixirStyle)?.get(liveViewStyle);
  if (known) return known;
  const style = {
    elixir: styleFrom(ELIXIR, elixirStyle),
    liveView: styleFrom(LIVE_VIEW, liveViewStyle),
  };
  styles.set(elixirStyle, new Map(styles.get(elixirStyle)).set(liveViewStyle, style));
  return style;
}
