/** The template formatter's entry points: a `.heex` file, and a `~H` sigil. */
import { render } from "../algebra/render";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import { styleOf } from "../styles/style";
import type { Keeps } from "./layout/formatter";
import { withinStack } from "./parse/depth";
import { formatFlow } from "./layout/flow";
import { toItems } from "./layout/items";
import type { HeexOptions } from "./options";
import { type Template, parseTemplate } from "./parse/parse";
import { endingOf, isTemplateSigil, placedInSigil } from "./sigil";

/** One pass. `ending` follows the last line, if there is one. */
export function layOut(
  { source, nodes }: Template,
  options: HeexOptions,
  ending: string,
  keeps: Keeps | null,
): string {
  const { liveView: style, elixir } = styleOf(options);
  const f = { source, options, style, elixir, keeps };
  const width = options.heexLineLength ?? options.lineLength ?? DEFAULT_LINE_LENGTH;
  const doc = withinStack(source, () => formatFlow(f, toItems(f, nodes)));
  const formatted = render(doc, width);
  const staysEmpty = style.emptyStaysEmpty || (style.emptyListStaysEmpty && elixir.printsLists);
  return formatted === "" && staysEmpty ? "" : formatted + ending;
}

function asLiveViewDoes(text: string, options: HeexOptions, ending: string): string {
  const style = styleOf(options).liveView;
  const template = parseTemplate(text, { style, keepsLegacyComments: false });
  return layOut(template, options, ending, null);
}

/**
 * One pass over a `.heex` file. Throws `ElixirSyntaxError`. As under `mix format`, the sigils in
 * its code go to `options.formatSigil`.
 */
export function formatTemplate(text: string, options: HeexOptions): string {
  // The layout remembers code by its options, and the caller may change those.
  return asLiveViewDoes(text, { ...options }, "\n");
}

/** Formats `~H` sigils. As under `mix format`, the sigils in their code are left alone. */
export function sigilFormatter(options: HeexOptions): NonNullable<FormatterOptions["formatSigil"]> {
  const inner = { ...options, formatSigil: undefined };
  return (sigil, content) => {
    if (!isTemplateSigil(sigil, options)) return undefined;
    return placedInSigil(sigil, content, () => asLiveViewDoes(content, inner, endingOf(sigil)));
  };
}
