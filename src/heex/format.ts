/** The template formatter's entry points: a `.heex` file, and a `~H` sigil. */
import { render } from "../algebra/render";
import { DEFAULT_LINE_LENGTH, type FormatterOptions } from "../formatter/options";
import { withinStack } from "./parse/depth";
import { formatFlow } from "./layout/flow";
import { toItems } from "./layout/items";
import type { HeexOptions } from "./options";
import { parseTemplate } from "./parse/parse";
import { isTemplateSigil, placedInSigil } from "./sigil";

function layOut(text: string, options: HeexOptions, ending: string): string {
  const { source, nodes } = parseTemplate(text);
  const c = { source, options };
  const width = options.heexLineLength ?? options.lineLength ?? DEFAULT_LINE_LENGTH;
  const doc = withinStack(source, () => formatFlow(c, toItems(c, nodes)));
  const formatted = render(doc, width);
  return formatted === "" ? "" : formatted + ending;
}

/**
 * One pass over a `.heex` file. Throws `ElixirSyntaxError`. As under `mix format`, the sigils in
 * its code go to `options.formatSigil`.
 */
export function formatTemplate(text: string, options: HeexOptions): string {
  return layOut(text, options, "\n");
}

/** Formats `~H` sigils. As under `mix format`, the sigils in their code are left alone. */
export function sigilFormatter(options: HeexOptions): NonNullable<FormatterOptions["formatSigil"]> {
  const inner = { ...options, formatSigil: undefined };
  return (sigil, content) => {
    if (!isTemplateSigil(sigil)) return undefined;
    const ending = sigil.spelling.length === 3 ? "\n" : "";
    return placedInSigil(sigil, content, () => layOut(content, inner, ending));
  };
}
