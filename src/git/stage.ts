/**
 * Reads and replaces staged content. What is staged is computed from the index alone, so unstaged
 * work cannot get into a commit, and nothing is stashed, so an interruption cannot lose it.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { isFile } from "../files/disk";
import { UserError } from "../problems/problem";
import type { Entry } from "./changes";
import { type Name, type Repository, joinNames, splitNames } from "./repository";

export interface Replacement {
  readonly entry: Entry;
  readonly content: Uint8Array;
}

/** Filters are run as for a working copy, and these keep git from changing line ends on the way. */
const KEEP_LINE_ENDS = "-c core.autocrlf=false -c core.eol=lf -c core.safecrlf=false".split(" ");

/** The flag of `git update-index` for each bit of an entry, and the tags of `git ls-files -v` that show it. */
const BITS = [
  ["--skip-worktree", /s/i],
  ["--assume-unchanged", /[a-z]/],
] as const;

const asLines = (lines: readonly string[]): Buffer => Buffer.from(`${lines.join("\n")}\n`);

export class Stage {
  /** The files that a `filter` attribute stores in another form, encrypted for example. */
  private readonly filtered = new Set<Name>();
  private readonly checkedOutAsCrlf = new Set<Name>();

  constructor(
    readonly repository: Repository,
    entries: readonly Entry[],
  ) {
    const input = joinNames(entries.map(({ name }) => name));
    const fields = splitNames(
      repository.run(["check-attr", "-z", "--stdin", "filter", "eol"], { input }),
    );
    for (let index = 0; index < fields.length; index += 3) {
      const [name, attribute, value] = fields.slice(index, index + 3);
      if (attribute === "filter" && !/^un(?:specified|set)$/.test(value)) this.filtered.add(name);
      if (attribute === "eol" && value === "crlf") this.checkedOutAsCrlf.add(name);
    }
  }

  read(entries: readonly Entry[]): Buffer[] {
    const input = asLines(entries.map(({ blob }) => blob));
    const output = this.repository.run(["cat-file", "--batch=%(objectsize)"], { input });
    let end = -1;
    return entries.map(({ name, blob }) => {
      const start = output.indexOf("\n", end + 1) + 1;
      end = start + Number(output.toString("latin1", end + 1, start));
      if (Number.isNaN(end)) {
        throw new UserError("git has lost its staged content", {
          path: this.repository.pathOf(name),
        });
      }
      const stored = output.subarray(start, end);
      return this.filtered.has(name) ? this.readFiltered(name, blob, stored) : stored;
    });
  }

  /** Makes all of the replacements or, throwing `UserError`, none. */
  replace(replacements: readonly Replacement[]): void {
    const blobs = this.store(replacements);
    const entries = replacements.map(({ entry }) => entry);
    const tagged = this.indexes().map((index) => ({ index, tags: this.tagsOf(entries, index) }));
    for (const { index, tags } of tagged) {
      const update = (flag: string[], names: readonly Name[]): void => {
        const input = joinNames(names);
        if (names.length > 0)
          this.repository.run(["update-index", "-z", ...flag], { input, index });
      };
      update(
        ["--index-info"],
        entries.map(({ mode, name }, at) => `${mode} ${blobs[at]}\t${name}`),
      );
      // A new entry has no bits set, and without them `git commit -a` would take a private edit.
      for (const [flag, shows] of BITS) {
        const marked = entries.filter((_, at) => shows.test(tags[at]));
        update(
          [flag, "--stdin"],
          marked.map(({ name }) => name),
        );
      }
    }
  }

  /** Records which working copies match their new entries. `git merge --abort` fails without it. */
  refresh(): void {
    const flags = ["-q", "--unmerged", "--ignore-missing", "--ignore-submodules", "--refresh"];
    for (const index of this.indexes()) this.repository.run(["update-index", ...flags], { index });
  }

  /** Each entry's tag. Throws `UserError` if the index no longer has one of the entries. */
  private tagsOf(entries: readonly Entry[], index: string | undefined): string[] {
    const lines = splitNames(this.repository.run(["ls-files", "-svz"], { index }));
    const tags = new Map(lines.map((line) => [line.slice(2), line[0]]));
    return entries.map(({ mode, blob, name }) => {
      const tag = tags.get(`${mode} ${blob} 0\t${name}`);
      if (tag) return tag;
      const path = this.repository.pathOf(name);
      throw new UserError("nothing was staged: this was staged anew while exfmt worked", { path });
    });
  }

  /**
   * The current index, as `undefined`, and any other that must be kept in step with it.
   * `git commit PATH` shows a hook a temporary index, and holds the next real one beside it. Left
   * out, that one would have the old text staged as soon as the commit is made.
   */
  private indexes(): (string | undefined)[] {
    const current = resolve(this.repository.top, process.env.GIT_INDEX_FILE ?? "");
    const next = join(dirname(current), "index.lock");
    const hasNext = /^next-index-\d+\.lock$/.test(basename(current)) && isFile(next);
    return hasNext ? [undefined, next] : [undefined];
  }

  /** Gives the blobs' names. Going through files lets one run of git store them all. */
  private store(replacements: readonly Replacement[]): string[] {
    const { repository } = this;
    const folder = mkdtempSync(join(tmpdir(), "exfmt-"));
    try {
      const paths = replacements.map(({ entry, content }, index) => {
        const path = join(folder, String(index));
        writeFileSync(path, this.filtered.has(entry.name) ? "" : content);
        return path;
      });
      const blobs = repository
        .text(["hash-object", "-w", "--no-filters", "--stdin-paths"], { input: asLines(paths) })
        .split("\n");
      return replacements.map(({ entry: { name }, content: input }, index) =>
        this.filtered.has(name)
          ? repository.text(
              [...KEEP_LINE_ENDS, "hash-object", "-w", "--stdin", this.pathFlag(name)],
              { input },
            )
          : blobs[index],
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private readFiltered(name: Name, blob: string, stored: Buffer): Buffer {
    const bytes = this.repository.run([
      ...KEEP_LINE_ENDS,
      "cat-file",
      "--filters",
      this.pathFlag(name),
      blob,
    ]);
    // No setting overrides `eol=crlf`. Git applies it only to a blob that is text.
    if (!this.checkedOutAsCrlf.has(name) || stored.includes(0)) return bytes;
    return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  }

  private pathFlag(name: Name): string {
    return `--path=${Buffer.from(name, "latin1").toString()}`;
  }
}
