/** The options of LiveView's formatter plugin, in camel case. */
import type { FormatOptions, FormatterOptions } from "../formatter/options";

export interface TemplateOptions extends FormatOptions {
  /** The width of templates; `lineLength` unless given. */
  readonly heexLineLength?: number;
  /** A tag is inline if its name contains or matches one of these; `["link", "button"]` unless given. */
  readonly inlineMatcher?: readonly (string | RegExp)[];
  /** Whether `<%= code %>` becomes `{code}`; true unless given. */
  readonly migrateEexToCurlyInterpolation?: boolean;
}

/** What the rest of exfmt may ask of the template formatter, beyond the public options. */
export interface HeexOptions extends TemplateOptions, FormatterOptions {
  /** The keys of `attribute_formatters`. Their values stay as written. */
  readonly keptAttributes?: readonly string[];
  /** The keys of `tag_formatters`. Their contents stay as written. */
  readonly keptTags?: readonly string[];
}
