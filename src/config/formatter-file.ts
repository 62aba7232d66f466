/** The keys of one `.formatter.exs`, checked and turned into plain data. */
import type { LocalWithoutParens } from "../formatter/options";
import { Atom } from "../quoted/values";
import { UserError } from "../problems/problem";
import { evaluateFile } from "./script/evaluate";
import type { Surroundings } from "./script/host";
import * as values from "./script/values";
import {
  ScriptError,
  type Value,
  asEntries,
  asList,
  asString,
  field,
  mismatch,
} from "./script/values";
import { type ProjectOptions } from "../languages/language";

export interface FormatterFile {
  /** `null` where the key is absent, which is not the same as no inputs. */
  readonly inputs: readonly string[] | null;
  readonly excludes: readonly string[];
  readonly subdirectories: readonly string[];
  readonly importDeps: readonly string[];
  readonly plugins: readonly string[];
  /** The modules under `attribute_formatters` and `tag_formatters`. */
  readonly templatePlugins: readonly string[];
  readonly options: ProjectOptions;
}

export const NO_FORMATTER_FILE: FormatterFile = {
  inputs: null,
  excludes: [],
  subdirectories: [],
  importDeps: [],
  plugins: [],
  templatePlugins: [],
  options: {},
};

function asAtom(value: Value): Atom {
  if (!(value instanceof Atom)) throw mismatch("an atom", value);
  return value;
}

function asWidth(value: Value): number {
  if (values.atomName(value) === "infinity") return Infinity;
  if (typeof value !== "number" || value < 0) throw mismatch("a number of columns", value);
  return value;
}

/** An entry of any other shape matches no call, and `mix format` lets it pass. */
function asLocals(value: Value): LocalWithoutParens[] {
  return asList(value)
    .filter(values.isPair)
    .flatMap(({ items: [name, arity] }): LocalWithoutParens[] => {
      if (!(name instanceof Atom)) return [];
      if (typeof arity === "number") return [[name.name, arity]];
      return values.atomName(arity) === "*" ? [[name.name, "*"]] : [];
    });
}

const asPaths = (value: Value): string[] => values.wrap(value).map(asString);
const asModule = (value: Value): string => values.moduleName(asAtom(value));
const asMatchers = (value: Value): (string | RegExp)[] =>
  asList(value).map((item) => (item instanceof RegExp ? item : asString(item)));
const asFormatters = (value: Value): [name: string, module: string][] =>
  asEntries(value).map(([key, module]) => [
    values.atomName(key) ?? asString(key),
    asModule(module),
  ]);

type KeyReader = <T>(key: string, convert: (value: Value) => T) => T | undefined;

function keysOf(path: string, surroundings: Surroundings): KeyReader {
  const keywords = evaluateFile(path, surroundings);
  const checked = <T>(prefix: string, read: () => T): T => {
    try {
      return read();
    } catch (error) {
      throw error instanceof ScriptError ? new UserError(prefix + error.message, { path }) : error;
    }
  };
  checked("", () => {
    if (!values.isKeywordList(keywords)) throw mismatch("a keyword list", keywords);
  });
  const entries = asEntries(keywords);
  return (key, convert) => {
    const value = entries.find(([name]) => values.atomName(name) === key)?.[1] ?? null;
    return value === null ? undefined : checked(`${key}: `, () => convert(value));
  };
}

/** Throws `UserError`. */
export function readFormatterFile(path: string, surroundings: Surroundings): FormatterFile {
  const read = keysOf(path, surroundings);
  const flag = (key: string): boolean | undefined => read(key, values.isTruthy);
  const attributes = read("attribute_formatters", asFormatters) ?? [];
  const tags = read("tag_formatters", asFormatters) ?? [];
  return {
    inputs: read("inputs", asPaths) ?? null,
    excludes: read("excludes", asPaths) ?? [],
    subdirectories: read("subdirectories", (value) => asList(value).map(asString)) ?? [],
    importDeps: read("import_deps", (value) => asList(value).map((dep) => asAtom(dep).name)) ?? [],
    plugins: read("plugins", (value) => asList(value).map(asModule)) ?? [],
    templatePlugins: [...attributes, ...tags].map(([, module]) => module),
    options: {
      lineLength: read("line_length", asWidth),
      localsWithoutParens: read("locals_without_parens", asLocals),
      forceDoEndBlocks: flag("force_do_end_blocks"),
      migrate: flag("migrate"),
      migrateBitstringModifiers: flag("migrate_bitstring_modifiers"),
      migrateCallParensOnPipe: flag("migrate_call_parens_on_pipe"),
      migrateCharlistsAsSigils: flag("migrate_charlists_as_sigils"),
      migrateUnless: flag("migrate_unless"),
      heexLineLength: read("heex_line_length", asWidth),
      inlineMatcher: read("inline_matcher", asMatchers),
      migrateEexToCurlyInterpolation: flag("migrate_eex_to_curly_interpolation"),
      keptAttributes: attributes.map(([name]) => name),
      keptTags: tags.map(([name]) => name),
    },
  };
}

/** What a dependency's `.formatter.exs` exports. Throws `UserError`. */
export function readExports(path: string, surroundings: Surroundings): LocalWithoutParens[] {
  const read = keysOf(path, surroundings);
  return read("export", (value) => asLocals(field(value, "locals_without_parens") ?? [])) ?? [];
}
