/** All that exfmt knows of each formatter plugin. docs/plugins.md says how it was found out. */
import type { ProjectOptions } from "../../languages/language";
import type { PluginLayout } from "../../languages/plugin-layout";
import type { FormatterFile } from "../formatter-file/formatter-file";
import type { Situation } from "../situation";
import { quokkaPrinter } from "./quokka";

/** How a plugin prints a file of Elixir. What is not given is as with `mix format`. */
export interface Printing {
  readonly width?: number;
  readonly layouts?: readonly PluginLayout[];
  /** The plugin claims the file and then does nothing to it, so nothing formats it. */
  readonly isLeftAlone?: boolean;
}

/** Gives `undefined` for a file that the plugin does not print. */
export type Printer = (path: string) => Printing | undefined;

export interface Plugin {
  /** For a plugin whose work exfmt does itself: the options that turn it on for a file. */
  readonly builtIn?: (path: string) => ProjectOptions;
  /** The entry of the `exfmt:` key that can turn that work off. */
  readonly switchedBy?: "doctests" | "markdown";
  /** For a plugin that prints whole files of Elixir, in place of `mix format`. */
  readonly printer?: (file: FormatterFile, situation: Situation) => Printer;
  /** It lays out plain Elixir by rules of its own, so exfmt would undo its work. */
  readonly contradicts?: boolean;
}

export const LIVE_VIEW_PLUGIN = "Phoenix.LiveView.HTMLFormatter";

/** Plugins go by a file's extension, and these are the ones that they ask for. */
const CODE = /\.exs?$/;
const COMPILED_CODE = /\.ex$/;

const printing =
  (files: RegExp, printer: Printer): Printer =>
  (path) =>
    files.test(path) ? printer(path) : undefined;

const PLUGINS: Readonly<Record<string, Plugin>> = {
  [LIVE_VIEW_PLUGIN]: { builtIn: () => ({ heex: true }) },
  DoctestFormatter: {
    builtIn: (path) => ({ doctests: COMPILED_CODE.test(path) }),
    switchedBy: "doctests",
    printer: () => printing(COMPILED_CODE, () => ({ layouts: ["filledTupleKeywords"] })),
  },
  MarkdownCodeBlockFormatter: {
    builtIn: () => ({ fencesIn: [".md", ".markdown"] }),
    switchedBy: "markdown",
  },
  Styler: {
    printer: ({ options: { lineLength = 122 } }) =>
      printing(CODE, () => ({
        width: lineLength,
        layouts: ["filledTupleKeywords", "joinedFunctionHeads"],
      })),
  },
  Quokka: { printer: (file, situation) => printing(CODE, quokkaPrinter(file, situation)) },
  "Spark.Formatter": { printer: () => printing(CODE, () => ({})) },
  // It has the other plugins print the file, or else `mix format`, wherever it is in the list.
  "Recode.FormatterPlugin": {},
  FreedomFormatter: { contradicts: true },
};

export function pluginNamed(name: string): Plugin {
  return Object.hasOwn(PLUGINS, name) ? PLUGINS[name] : {};
}
