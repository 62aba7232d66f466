/** The library's formatting functions. */
import { formatSource } from "../formatter/format";
import { formatTemplate, sigilFormatter } from "../heex/format";
import type { TemplateOptions } from "../heex/options";
import type { SigilNode } from "../quoted/node";
import { ElixirSyntaxError } from "../tokenizer/error";

/** `format` fails on the line that the real formatter names, and LiveView counts from the sigil. */
function countedFromSigil(
  { message, line, column, offset }: ElixirSyntaxError,
  sigil: SigilNode,
): ElixirSyntaxError {
  const { indentation } = sigil.args[0].meta;
  const firstLine = indentation === undefined ? sigil.line : sigil.line + 1;
  const opening = line === sigil.line ? (sigil.meta.column as number) + "~H".length : 0;
  const place = {
    offset,
    line: line - firstLine + 1,
    column: Math.max(column - (indentation ?? opening), 1),
  };
  return new ElixirSyntaxError(message, place, {
    offset,
    line,
    column,
    message: "this is its place in the file",
  });
}

/** The options of `.formatter.exs`, in camel case. */
export interface FormatOptions extends TemplateOptions {
  /** Makes `format` format `~H` sigils too, as `Phoenix.LiveView.HTMLFormatter` does. */
  readonly heex?: boolean;
}

/** One pass of the formatter, as `mix format` makes on one file. Throws `ElixirSyntaxError`. */
export function format(source: string, options: FormatOptions = {}): string {
  if (!options.heex) return formatSource(source, options);
  const formatInFile = sigilFormatter(options);
  const formatSigil = (sigil: SigilNode, content: string): string | undefined => {
    try {
      return formatInFile?.(sigil, content);
    } catch (error) {
      throw error instanceof ElixirSyntaxError ? countedFromSigil(error, sigil) : error;
    }
  };
  return formatSource(source, { ...options, formatSigil });
}

/** The same for a `.heex` template, as LiveView formats it. */
export function formatHeex(source: string, options: FormatOptions = {}): string {
  return formatTemplate(source, options);
}
