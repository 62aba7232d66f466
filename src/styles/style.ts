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

const styles = new Map<string, Style>();

/** Throws `TypeError` if an option is not a version. */
export function styleOf({ elixirStyle, liveViewStyle }: StyleOptions): Style {
  const key = `${elixirStyle} ${liveViewStyle}`;
  let style = styles.get(key);
  if (!style) {
    style = {
      elixir: styleFrom(ELIXIR, elixirStyle),
      liveView: styleFrom(LIVE_VIEW, liveViewStyle),
    };
    styles.set(key, style);
  }
  return style;
}
