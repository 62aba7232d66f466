/** The entries of a `mix.lock`. */
import { parseSource } from "../parser/parse";
import { Atom } from "../quoted/values";
import { subfolderOf } from "./mix-file";
import { tolerating } from "./mix-project";
import { hostIn } from "./script/evaluate";
import { Interpreter } from "./script/interpreter";
import { Tuple, type Value, atomName, field, lookUp } from "./script/values";
import { textOfSource } from "./sources";

export type LockEntry =
  /** `package` is the name on Hex, which need not be the dependency's. */
  | { readonly source: "hex"; readonly package: string; readonly version: string }
  | { readonly source: "git"; readonly tag: string | null; readonly subfolder: string }
  /** From a private repository or another kind of source, or in a lock that cannot be read. */
  | { readonly source: "other" };

/** The lines of the entries, if each is whole on a line of its own, as Mix writes them. */
function entryLinesOf(text: string): string[] | null {
  const lines = text.replaceAll("\r", "").trimEnd().split("\n");
  const isBraced = lines.shift() === "%{" && lines.pop() === "}";
  const isOneEntry = (line: string): boolean =>
    line.startsWith('  "') &&
    line.endsWith("},") &&
    line.indexOf(": {:") === line.lastIndexOf(": {:");
  return isBraced && lines.every(isOneEntry) ? lines : null;
}

/** The commonest such line, which can be read without the parser. */
const HEX_LINE = /^ {2}"\w+": \{:hex, :(\w+), "([\w.+-]+)", .*\], "hexpm", "\w+"\},$/;

function entryOf(value: Value): LockEntry {
  const [kind, name, version, options = [], , , repository = "hexpm"] =
    value instanceof Tuple ? value.items : [];
  if (atomName(kind) === "git") {
    const tag = field(options, "tag");
    const subfolder = subfolderOf(options);
    return { source: "git", tag: typeof tag === "string" ? tag : null, subfolder };
  }
  const isPublic = atomName(kind) === "hex" && repository === "hexpm";
  return isPublic && name instanceof Atom && typeof version === "string"
    ? { source: "hex", package: name.name, version }
    : { source: "other" };
}

export class Lock {
  private readonly text: string;
  private readonly lines: readonly string[] | null;
  private readonly entries = new Map<string, LockEntry | undefined>();

  constructor(
    readonly path: string,
    sources: Set<string>,
  ) {
    this.text = textOfSource(path, sources);
    this.lines = entryLinesOf(this.text);
  }

  get(name: string): LockEntry | undefined {
    if (!this.entries.has(name)) this.entries.set(name, this.parse(name));
    return this.entries.get(name);
  }

  private parse(name: string): LockEntry | undefined {
    // A whole lock takes long to parse, so only the entry's line is, where that is safe.
    const line = this.lines?.find((it) => it.startsWith(`  "${name}": `));
    const hex = line && HEX_LINE.exec(line);
    if (hex) return { source: "hex", package: hex[1], version: hex[2] };
    const source = this.lines ? `%{${line ?? ""}}` : this.text;
    if (!source.includes(name)) return undefined;
    const found = tolerating(() => {
      const interpreter = new Interpreter(hostIn({ cwd: ".", sources: new Set() }), this.path);
      const lock = interpreter.evaluate(parseSource(source).quoted, new Map());
      const value = lookUp(lock, new Atom(name));
      return value === undefined ? null : entryOf(value);
    });
    return found === undefined ? { source: "other" } : (found ?? undefined);
  }
}
