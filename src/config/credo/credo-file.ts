/** The configuration named "default" in each `.credo.exs` of a project, before they are merged. */
import { join } from "node:path";
import { isFile, upwardsFrom } from "../../files/disk";
import { UserError } from "../../problems/problem";
import { Atom, Float } from "../../quoted/values";
import { evaluateFile } from "../script/evaluate";
import type { Placed } from "../script/placed";
import * as values from "../script/values";
import { Dictionary, Tuple, type Value, asString, mismatch } from "../script/values";
import { defaultsAsScript } from "./defaults";

/** An atom is its name, a module is `Foo.Bar`, a tuple is a list, and a map is a list of pairs. */
export type CredoValue = null | boolean | number | string | RegExp | readonly CredoValue[];
export type CredoParameters = Readonly<Record<string, CredoValue>>;

/** Files, folders and globs, from the project's folder. With nothing included, everything is. */
export interface CredoFiles {
  readonly included: readonly string[];
  readonly excluded: readonly (string | RegExp)[];
}

export interface WrittenCheck {
  /** Such as `Credo.Check.Readability.SinglePipe`. */
  readonly name: string;
  /** The key of `checks` that it is under, or `list` where `checks` is a plain list. */
  readonly section: "list" | "enabled" | "extra" | "disabled";
  /** False for `{Check, false}` and for those under `disabled`. */
  readonly isOn: boolean;
  /** Under Credo's names, less `files`. */
  readonly parameters: CredoParameters;
  /** The names of the parameters whose values exfmt cannot evaluate. */
  readonly unknown: readonly string[];
  readonly files?: CredoFiles;
}

export interface WrittenChecks {
  /** Set by `checks: %{enabled: ...}`, which drops the checks of the files before this one. */
  readonly replacesEarlier: boolean;
  readonly checks: readonly WrittenCheck[];
}

export interface CredoFile {
  readonly path: string;
  /** Absent if the file has no configuration of that name. */
  readonly keys?: Placed;
}

function asData(value: Value): CredoValue {
  if (value instanceof Atom) return value.name.replace(/^Elixir\./, "");
  if (value instanceof Float) return value.value;
  if (value instanceof Tuple) return value.items.map(asData);
  if (value instanceof Dictionary) return value.entries.map(asData);
  if (values.isList(value)) return value.map(asData);
  if (value === null || value instanceof RegExp) return value;
  if (typeof value === "object" || typeof value === "function") throw mismatch("data", value);
  return value;
}

export function readFiles(files: Placed | undefined): CredoFiles | undefined {
  const asPattern = (item: Value): string | RegExp =>
    item instanceof RegExp ? item : asString(item);
  return (
    files && {
      included: files.get("included")?.as((value) => values.wrap(value).map(asString)) ?? [],
      excluded: files.get("excluded")?.as((value) => values.wrap(value).map(asPattern)) ?? [],
    }
  );
}

function asCheckName(value: Value): string {
  const module = value instanceof Tuple ? value.items[0] : null;
  if (!(module instanceof Atom)) throw mismatch("a check, as {Module, parameters}", value);
  return values.moduleName(module);
}

function readCheck(check: Placed, section: WrittenCheck["section"]): WrittenCheck {
  const name = check.as(asCheckName);
  const written = check.items().at(1);
  const isOn = section !== "disabled" && written?.value !== false;
  const parameters: Record<string, CredoValue> = {};
  const unknown: string[] = [];
  if (!isOn || !written) return { name, section, isOn, parameters, unknown };
  for (const [key, , value] of written.entries().filter(([key]) => key !== "files")) {
    try {
      parameters[key] ??= value.as(asData);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unknown.push(key);
    }
  }
  return { name, section, isOn, parameters, unknown, files: readFiles(written.get("files")) };
}

/** With `only`, the entries of other checks are not looked at, so they need not be known. */
export function readChecks({ keys }: CredoFile, only?: string): WrittenChecks {
  const all = keys?.get("checks");
  const read = (section: WrittenCheck["section"]): WrittenCheck[] =>
    ((section === "list" ? all : all?.get(section))?.items() ?? [])
      .filter((check) => only === undefined || check.as(asCheckName) === only)
      .map((check) => readCheck(check, section));
  if (!(all?.value instanceof Dictionary)) return { replacesEarlier: false, checks: read("list") };
  // Beside `enabled`, Credo takes no notice of `extra`.
  const replacesEarlier = all.get("enabled") !== undefined;
  const checks = [...read(replacesEarlier ? "enabled" : "extra"), ...read("disabled")];
  return { replacesEarlier, checks };
}

/** The files that count in `folder`, from the top of the repository down. Throws `UserError`. */
export function readCredoFiles(folder: string, sources: Set<string>): CredoFile[] {
  const paths = [...upwardsFrom(folder)]
    .reverse()
    .flatMap((above) => [join(above, ".credo.exs"), join(above, "config", ".credo.exs")]);
  for (const path of paths) sources.add(path);
  // Some projects build on Credo's own file, which a bare checkout does not have.
  const standInFor = (path: string): string | undefined =>
    path.endsWith(join("deps", "credo", ".credo.exs")) ? defaultsAsScript() : undefined;
  return paths.filter(isFile).map((path) => {
    const configs = evaluateFile(path, { cwd: folder, sources, standInFor }).get("configs");
    return { path, keys: configs?.items().find((each) => each.get("name")?.value === "default") };
  });
}
