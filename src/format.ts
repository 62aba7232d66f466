/** The library's formatting functions. */
import { formatSource } from "./formatter/format";
import type { FormatOptions } from "./formatter/options";

/** One pass of the formatter, as `mix format` makes on one file. Throws `ElixirSyntaxError`. */
export function format(source: string, options: FormatOptions = {}): string {
  return formatSource(source, options);
}
