/** The configuration named "default" in each `.credo.exs` of a project, before they are merged. */
import { join } from "node:path";
import { isFile, upwardsFrom } from "../../files/disk";
import { UserError } from "../../problems/problem";
import { Atom, Float } from "../../quoted/values";
import { evaluateFile } from "../script/evaluate";
import type { Placed } from "../script/placed";
import * as values from "../script/values";
import { Dictionary, Tuple, type Value, asString, mismatch } from "../script/values";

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
  /** False for `{Check, false}` and for those under `disabled`. */
  readonly isOn: boolean;
  /** Under Credo's names, less `files`. */
  readonly parameters: CredoParameters;
  /** The names of the parameters whose values exfmt cannot evaluate. */
  readonly unknown: readonly string[];
  readonly files?: CredoFiles;
}

export interface CredoFile {
  readonly path: string;
  readonly strict?: boolean;
  readonly files?: CredoFiles;
  /** Whether it has `checks: %{enabled: ...}`, which drops the checks of the files before it. */
  readonly replacesChecks: boolean;
  /** A later entry for a check overrides an earlier one. */
  readonly checks: readonly WrittenCheck[];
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

function readFiles(files: Placed | undefined): CredoFiles | undefined {
  const asPattern = (item: Value): string | RegExp =>
    item instanceof RegExp ? item : asString(item);
  return (
    files && {
      included: files.get("included")?.as((value) => values.wrap(value).map(asString)) ?? [],
      excluded: files.get("excluded")?.as((value) => values.wrap(value).map(asPattern)) ?? [],
    }
  );
}

function readCheck(check: Placed, isEnabled: boolean): WrittenCheck {
  const name = check.as((value) => {
    const module = value instanceof Tuple ? value.items[0] : null;
    if (!(module instanceof Atom)) throw mismatch("a check, as {Module, parameters}", value);
    return values.moduleName(module);
  });
  const written = check.items().at(1);
  const isOn = isEnabled && written?.value !== false;
  const parameters: Record<string, CredoValue> = {};
  const unknown: string[] = [];
  if (!isOn || !written) return { name, isOn, parameters, unknown };
  for (const [key, , value] of written.entries().filter(([key]) => key !== "files")) {
    try {
      parameters[key] ??= value.as(asData);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      unknown.push(key);
    }
  }
  return { name, isOn, parameters, unknown, files: readFiles(written.get("files")) };
}

function readChecks(checks: Placed | undefined): Pick<CredoFile, "checks" | "replacesChecks"> {
  const read = (list: Placed | undefined, isEnabled: boolean): WrittenCheck[] =>
    list?.items().map((check) => readCheck(check, isEnabled)) ?? [];
  if (!(checks?.value instanceof Dictionary))
    return { replacesChecks: false, checks: read(checks, true) };
  const enabled = checks.get("enabled");
  return {
    replacesChecks: enabled !== undefined,
    // Beside `enabled`, Credo takes no notice of `extra`.
    checks: [...read(enabled ?? checks.get("extra"), true), ...read(checks.get("disabled"), false)],
  };
}

/** The files that count in `folder`, from the top of the repository down. Throws `UserError`. */
export function readCredoFiles(folder: string, sources: Set<string>): CredoFile[] {
  const paths = [...upwardsFrom(folder)]
    .reverse()
    .flatMap((above) => [join(above, ".credo.exs"), join(above, "config", ".credo.exs")]);
  for (const path of paths) sources.add(path);
  return paths.filter(isFile).map((path) => {
    const configs = evaluateFile(path, { cwd: folder, sources }).get("configs");
    const config = configs?.items().find((each) => each.get("name")?.value === "default");
    return {
      path,
      strict: config?.get("strict")?.as(values.asBoolean),
      files: readFiles(config?.get("files")),
      ...readChecks(config?.get("checks")),
    };
  });
}
