/** The keys of one `.formatter.exs`, checked and turned into plain data. */
import type { LocalWithoutParens } from "../../formatter/options";
import type { ProjectOptions } from "../../languages/language";
import { Atom } from "../../quoted/values";
import { evaluateFile } from "../script/evaluate";
import type { Surroundings } from "../script/host";
import { Placed } from "../script/placed";
import * as values from "../script/values";
import { type Value, asEntries, asList, asString, mismatch } from "../script/values";
import { type OwnKey, readOwnKey } from "./own-key";

export const FORMATTER_FILE = ".formatter.exs";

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
      return values.atomName(values.known(arity)) === "*" ? [[name.name, "*"]] : [];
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

/**
 * A key is looked at only when it is asked for, so a value that is wrong or cannot be evaluated
 * costs nothing else. Each getter can throw `UserError`.
 */
export class FormatterFile {
  static readonly EMPTY = new FormatterFile(new Placed([], ""));

  private constructor(readonly keys: Placed) {}

  /** Throws `UserError`. */
  static read(path: string, surroundings: Surroundings): FormatterFile {
    const keys = evaluateFile(path, surroundings);
    keys.as((value) => {
      if (!values.isKeywordList(value)) throw mismatch("a keyword list", value);
    });
    return new FormatterFile(keys);
  }

  /** `null` where the key is absent, which is not the same as no inputs. */
  get inputs(): readonly string[] | null {
    return this.read("inputs", asPaths) ?? null;
  }

  get excludes(): readonly string[] {
    return this.read("excludes", asPaths) ?? [];
  }

  get subdirectories(): readonly string[] {
    return this.readList("subdirectories", asString);
  }

  get importDeps(): readonly string[] {
    return this.readList("import_deps", (name) => asAtom(name).name);
  }

  get plugins(): readonly string[] {
    return this.readList("plugins", asModule);
  }

  /** The modules under `attribute_formatters` and `tag_formatters`. */
  get templatePlugins(): readonly string[] {
    return [...this.formattersOf("attribute"), ...this.formattersOf("tag")].map(([, name]) => name);
  }

  /** What it offers to the projects that name it in `import_deps`. */
  get exported(): readonly LocalWithoutParens[] {
    return this.keys.get("export")?.get("locals_without_parens")?.as(asLocals) ?? [];
  }

  get own(): OwnKey {
    const key = this.keys.get("exfmt");
    return key ? readOwnKey(key) : {};
  }

  get options(): ProjectOptions {
    const flag = (key: string): boolean | undefined => this.read(key, values.isTruthy);
    return {
      lineLength: this.read("line_length", asWidth),
      localsWithoutParens: this.read("locals_without_parens", asLocals),
      forceDoEndBlocks: flag("force_do_end_blocks"),
      migrate: flag("migrate"),
      migrateBitstringModifiers: flag("migrate_bitstring_modifiers"),
      migrateCallParensOnPipe: flag("migrate_call_parens_on_pipe"),
      migrateCharlistsAsSigils: flag("migrate_charlists_as_sigils"),
      migrateUnless: flag("migrate_unless"),
      normalizeBitstringModifiers: flag("normalize_bitstring_modifiers"),
      normalizeCharlistsAsSigils: flag("normalize_charlists_as_sigils"),
    };
  }

  /** The options that only LiveView's plugin reads. */
  get templateOptions(): ProjectOptions {
    return {
      heexLineLength: this.read("heex_line_length", asWidth),
      inlineMatcher: this.read("inline_matcher", asMatchers),
      migrateEexToCurlyInterpolation: this.read(
        "migrate_eex_to_curly_interpolation",
        values.isTruthy,
      ),
      keptAttributes: this.formattersOf("attribute").map(([name]) => name),
      keptTags: this.formattersOf("tag").map(([name]) => name),
    };
  }

  private formattersOf(part: "attribute" | "tag"): [name: string, module: string][] {
    return this.read(`${part}_formatters`, asFormatters) ?? [];
  }

  private read<T>(key: string, convert: (value: Value) => T): T | undefined {
    return this.keys.get(key)?.as(convert);
  }

  private readList<T>(key: string, convert: (value: Value) => T): T[] {
    return this.read(key, (value) => asList(value).map(convert)) ?? [];
  }
}
