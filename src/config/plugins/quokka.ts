/** How Quokka prints, which depends on its version, its own key and Credo's configuration. */
import { relative, sep } from "node:path";
import { DEFAULT_LINE_LENGTH } from "../../formatter/options";
import type { PluginLayout } from "../../languages/plugin-layout";
import { UserError } from "../../problems/problem";
import { compareVersions } from "../../versions/compare";
import { mergeChecks } from "../credo/credo-config";
import { readChecks, readCredoFiles } from "../credo/credo-file";
import { MAX_LINE_LENGTH } from "../credo/defaults";
import type { FormatterFile } from "../formatter-file/formatter-file";
import type { Placed } from "../script/placed";
import { asList, asString, atomName } from "../script/values";
import type { Situation } from "../situation";
import type { Printer } from "./table";

/** Before this release, `line_length` counts for nothing. */
const HEEDS_LINE_LENGTH = "2.2.0";
/** Before this release, a file outside Quokka's `files` is not formatted at all. */
const FORMATS_OTHER_FILES = "2.8.0";

/**
 * Quokka reads the project's files without Credo's defaults under them. A lone file is then merged
 * with nothing, so its `extra` and `disabled` have no effect.
 */
function credoLimit({ cwd, sources }: Situation): number | undefined {
  const files = readCredoFiles(cwd, sources);
  const [first, ...rest] = files.map((file) => readChecks(file, MAX_LINE_LENGTH));
  const base = first?.checks.filter(({ section }) => ["list", "enabled"].includes(section)) ?? [];
  const check = mergeChecks(base, rest).findLast(({ isOn }) => isOn);
  if (check?.unknown.includes("max_length")) {
    throw new UserError("exfmt cannot evaluate the max_length", { path: files.at(-1)?.path });
  }
  const limit = check?.parameters.max_length;
  return typeof limit === "number" ? limit : undefined;
}

/** Says why a formatter cares about Credo's file. */
function explaining<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const reason = "Quokka takes its width from .credo.exs; --mix leaves that to Quokka";
    throw new UserError(`${error.message} (${reason})`, error.where);
  }
}

/** Whether `only` and `exclude` leave Quokka's style `:defs` on. */
function stylesDefinitions(keys: Placed | undefined): boolean {
  const [only, excluded] = ["only", "exclude"].map(
    (key) => keys?.get(key)?.as((value) => asList(value).map(atomName)) ?? [],
  );
  if (only.includes("line_length") || excluded.includes("defs")) return false;
  return only.length === 0 || only.includes("defs");
}

/** Throws `UserError`. */
export function quokkaPrinter(file: FormatterFile, situation: Situation): Printer {
  const version = situation.dependencies.versionOf("quokka", situation.projects)?.version;
  const isSince = (release: string): boolean => !version || compareVersions(version, release) >= 0;
  const written = isSince(HEEDS_LINE_LENGTH) ? file.options.lineLength : undefined;
  const limits = [explaining(() => credoLimit(situation)), written].filter(
    (limit) => limit !== undefined,
  );
  const width = limits.length > 0 ? Math.min(...limits) : DEFAULT_LINE_LENGTH;

  const own = file.keys.get("quokka");
  const layouts: PluginLayout[] = ["filledTupleKeywords"];
  if (stylesDefinitions(own)) layouts.push("joinedFunctionHeads");
  const files = own?.get("files");
  const [included, excluded] = ["included", "excluded"].map(
    (key) => files?.get(key)?.as((value) => asList(value).map(asString)) ?? [],
  );
  return (path) => {
    const name = relative(situation.cwd, path).replaceAll(sep, "/");
    const isUnder = (prefixes: string[]): boolean => prefixes.some((it) => name.startsWith(it));
    if (!isUnder(excluded) && (included.length === 0 || isUnder(included)))
      return { width, layouts };
    return { isLeftAlone: !isSince(FORMATS_OTHER_FILES) };
  };
}
