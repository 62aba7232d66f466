/** What exfmt needs to know about one kind of file. */
import type { HeexOptions } from "../heex/options";
import type { Node } from "../quoted/node";
import type { Settled } from "../verify/settle";
import type { PluginLayout } from "./plugin-layout";

/** What a project's configuration says about formatting. It is plain data, and can cross threads. */
export interface ProjectOptions extends Omit<HeexOptions, "formatSigil" | "reshape"> {
  /** Whether `.heex` files and `~H` sigils are laid out. */
  readonly heex?: boolean;
  /** Whether the `iex>` examples of docs are laid out. */
  readonly doctests?: boolean;
  /** The extensions of the files whose `elixir` fences are laid out, such as `".md"`. */
  readonly fencesIn?: readonly string[];
  /** The width of doctests, where a plugin gives the code around them another. */
  readonly doctestLineLength?: number;
  /** A plugin turns an empty file of Elixir into one line end, so a blank file stays as it is. */
  readonly keepsBlankFile?: boolean;
  /** A plugin claims the file and leaves it as it is, so its Elixir is not laid out. */
  readonly leavesCode?: boolean;
  /** How the plugin that prints this file differs from `mix format`, apart from its width. */
  readonly pluginLayouts?: readonly PluginLayout[];
}

/** One language's formatter, set up for one configuration. */
export interface FileFormatter {
  /** The stable and verified result. Throws `ElixirSyntaxError` or `UserError`. */
  settle(text: string): Settled;
}

/** The readers of code that `search` and the codemods have. */
export type CodeReader = "elixir" | "heex";

export interface Language {
  /** The name for people. */
  readonly title: string;
  readonly extensions: readonly string[];
  /** What editors call it, in the protocol's `languageId`. */
  readonly editorIds: readonly string[];
  /** How `search` and the codemods read it. They pass over a language that has no reader. */
  readonly reader: CodeReader | null;
  /** Whether a file keeps its byte-order mark or UTF-16. Source code becomes plain UTF-8. */
  readonly keepsEncoding?: boolean;
  /** Whether a project with these options formats such files. */
  isFormatted(options: ProjectOptions, path?: string): boolean;
  /** It waits only to load the parts of the formatter that `text` needs. */
  loadFormatter(options: ProjectOptions, text: string, path?: string): Promise<FileFormatter>;
  /** A formatter for only what the `exfmt:` key can add to `mix format`: doctests, or fences. */
  loadExtras?(options: ProjectOptions, text: string, path?: string): Promise<FileFormatter>;
  /** The whole text as one tree of Elixir, in a language that has one. */
  tree?(text: string): Node;
}

/** The formatter of a file that is not formatted. */
export const LEAVE_ALONE: FileFormatter = {
  settle: (text) => ({ text, left: [] }),
};
