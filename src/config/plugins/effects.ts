/** What a configuration's list of plugins means for each of its files. */
import { DEFAULT_LINE_LENGTH } from "../../formatter/options";
import type { ProjectOptions } from "../../languages/language";
import type { FormatterFile } from "../formatter-file/formatter-file";
import type { Situation } from "../situation";
import { LIVE_VIEW_PLUGIN, type Printing, pluginNamed } from "./table";

export interface PluginEffects {
  /** The plugins whose own changes exfmt does not make. */
  readonly notRun: readonly string[];
  /** The options that the plugins change for the file at `path`. */
  optionsFor(path: string): ProjectOptions;
}

/** Each plugin gets what the one before it gave, so the last to print a file decides its layout. */
function optionsOfPrinting(
  printings: readonly Printing[],
  written: ProjectOptions,
): ProjectOptions {
  if (printings.length === 0) return {};
  const last = printings.findLast(({ isLeftAlone }) => !isLeftAlone);
  if (!last) return { leavesCode: true };
  const usual = written.lineLength ?? DEFAULT_LINE_LENGTH;
  return {
    lineLength: last.width ?? usual,
    heexLineLength: written.heexLineLength ?? usual,
    doctestLineLength: usual,
    pluginLayouts: last.layouts,
    keepsBlankFile: true,
  };
}

/** Throws `UserError`. */
export function pluginEffects(file: FormatterFile, situation: Situation): PluginEffects {
  const { plugins: names, options: written } = file;
  const refused = names.find((name) => pluginNamed(name).contradicts);
  if (refused) {
    const reason = `${refused} contradicts the standard formatter`;
    throw (file.keys.get("plugins") ?? file.keys).error(
      `${reason}, so exfmt formats this project only with --mix`,
    );
  }
  const builtIn = names.filter((name) => {
    const { builtIn, switchedBy } = pluginNamed(name);
    return builtIn && !(switchedBy && situation.own[switchedBy] === false);
  });
  const printers = names.flatMap((name) => pluginNamed(name).printer?.(file, situation) ?? []);
  return {
    notRun: [
      ...names.filter((name) => !builtIn.includes(name)),
      ...(names.includes(LIVE_VIEW_PLUGIN) ? file.templatePlugins : []),
    ],
    optionsFor: (path) =>
      Object.assign(
        optionsOfPrinting(
          printers.flatMap((printer) => printer(path) ?? []),
          written,
        ),
        ...builtIn.map((name) => pluginNamed(name).builtIn?.(path)),
      ),
  };
}
