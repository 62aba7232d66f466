/** Some source files, and which of them may define a module. No text is kept, so a set stays small. */
import { LANGUAGES, isTemplate, languageOf } from "../languages/index";
import { lastSegment } from "../names/scope";
import { stemOf, underscored } from "./conventions";

export interface Sources {
  /** Every file of the project. It is called once, and only if there is a question. */
  list(): readonly string[];
  /** `null` for a file that is not there or cannot be read. */
  read(path: string): string | null;
  /** Where a module usually is, which can be tried without listing any files. */
  usualPaths?(module: string): readonly string[];
}

const DEFINED = /\bdef(?:module|protocol)[\s(]+(?:[\w.]*\.)?(\w+)/g;
/** The lines that may tell which modules a test file runs the doctests of. */
const TESTED = /\bdoctest[ (].*|^.*\bas:.*/gm;

function addTo(index: Map<string, string[]>, key: string, path: string): void {
  const paths = index.get(key);
  // A piece of a string holds on to the whole of it, and a copy does not.
  if (!paths) index.set(Buffer.from(key).toString(), [path]);
  else if (paths.at(-1) !== path) paths.push(path);
}

/** What one look at the text of every file finds. Modules are under their last segment. */
interface TextIndex {
  readonly definers: Map<string, string[]>;
  readonly testers: Map<string, string[]>;
  readonly embedders: string[];
  readonly quoters: string[];
}

export class SourceSet {
  private listed?: readonly string[];
  private elixirPaths?: readonly string[];
  private templatePaths?: readonly string[];
  private byStem?: Map<string, string[]>;
  private textIndex?: TextIndex;

  constructor(private readonly sources: Sources) {}

  /** The files of every kind. */
  get all(): readonly string[] {
    return (this.listed ??= this.sources.list());
  }

  /** The Elixir files. */
  get paths(): readonly string[] {
    return (this.elixirPaths ??= this.all.filter((path) => LANGUAGES[languageOf(path)].tree));
  }

  /** The templates, those that exfmt cannot read included. */
  get templates(): readonly string[] {
    return (this.templatePaths ??= this.all.filter(isTemplate));
  }

  read(path: string): string | null {
    return this.sources.read(path);
  }

  /** The files whose name, up to its first dot, is `stem`. */
  named(stem: string): readonly string[] {
    if (!this.byStem) {
      this.byStem = new Map();
      for (const path of this.paths) addTo(this.byStem, stemOf(path), path);
    }
    return this.byStem.get(stem) ?? [];
  }

  usualPaths(module: string): readonly string[] {
    return this.sources.usualPaths?.(module) ?? [];
  }

  /** The files that may define `module`, likeliest first. Only the last of them cost a full read. */
  *mayDefine(module: string): Generator<string> {
    yield* this.usualPaths(module);
    const name = lastSegment(module);
    yield* this.named(underscored(name));
    yield* this.index.definers.get(name) ?? [];
  }

  get index(): TextIndex {
    if (this.textIndex) return this.textIndex;
    const index: TextIndex = {
      definers: new Map(),
      testers: new Map(),
      embedders: [],
      quoters: [],
    };
    for (const path of this.paths) {
      const text = this.read(path) ?? "";
      for (const [, name] of text.matchAll(DEFINED)) addTo(index.definers, name, path);
      if (text.includes("embed_templates")) index.embedders.push(path);
      if (text.includes("__using__")) index.quoters.push(path);
      for (const line of (text.includes("doctest") && text.match(TESTED)) || [])
        for (const name of line.match(/[A-Z]\w*/g) ?? []) addTo(index.testers, name, path);
    }
    return (this.textIndex = index);
  }
}
