/** The library's formatting functions. */
import { formatSource } from "./formatter/format";
import { formatTemplate, sigilFormatter } from "./heex/format";
import type { TemplateOptions } from "./heex/options";

/** The options of `.formatter.exs`, in camel case. */
export interface FormatOptions extends TemplateOptions {
  /** Makes `format` format `~H` sigils too, as `Phoenix.LiveView.HTMLFormatter` does. */
  readonly heex?: boolean;
}

/** One pass of the formatter, as `mix format` makes on one file. Throws `ElixirSyntaxError`. */
export function format(source: string, options: FormatOptions = {}): string {
  if (!options.heex) return formatSource(source, options);
  return formatSource(source, { ...options, formatSigil: sigilFormatter(options) });
}

/** The same for a `.heex` template, as LiveView 1.2 formats it. */
export function formatHeex(source: string, options: FormatOptions = {}): string {
  return formatTemplate(source, options);
}
