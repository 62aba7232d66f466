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

const asLines = (lines: readonly string[]): Buffer => Buffer.from(`${lines.join("\n")}\n`);

export class Stage {
  /** Files that a `filter` attribute stores in another form, encrypted for example. */
  private readonly filtered = new Set<Name>();

  constructor(
    private readonly repository: Repository,
    entries: readonly Entry[],
  ) {
    const input = joinNames(entries.map(({ name }) => name));
    const fields = splitNames(repository.run(["check-attr", "-z", "--stdin", "filter"], { input }));
    for (let index = 0; index < fields.length; index += 3) {
      if (!/^un(?:specified|set)$/.test(fields[index + 2])) this.filtered.add(fields[index]);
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
      return this.filtered.has(name)
        ? this.repository.run(["cat-file", "--filters", this.pathFlag(name), blob])
        : output.subarray(start, end);
    });
  }

  /** Makes all of the replacements or, throwing `UserError`, none. */
  replace(replacements: readonly Replacement[]): void {
    const blobs = this.store(replacements);
    const entries = replacements.map(({ entry }) => entry);
    for (const index of [undefined, ...this.indexesAfterCommit()]) {
      const listed = new Set(splitNames(this.repository.run(["ls-files", "-sz"], { index })));
      const moved = entries.find(
        ({ mode, blob, name }) => !listed.has(`${mode} ${blob} 0\t${name}`),
      );
      if (moved) {
        const path = this.repository.pathOf(moved.name);
        throw new UserError("nothing was staged: this was staged anew while exfmt worked", {
          path,
        });
      }
      const input = joinNames(entries.map(({ mode, name }, at) => `${mode} ${blobs[at]}\t${name}`));
      this.repository.run(["update-index", "-z", "--index-info"], { input, index });
    }
  }

  /**
   * `git commit PATH` shows a hook a temporary index, and holds the next real one beside it. Left
   * out, that one would have the old text staged as soon as the commit is made.
   */
  private indexesAfterCommit(): string[] {
    const current = resolve(this.repository.top, process.env.GIT_INDEX_FILE ?? "");
    const next = join(dirname(current), "index.lock");
    return /^next-index-\d+\.lock$/.test(basename(current)) && isFile(next) ? [next] : [];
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
          ? repository.text(["hash-object", "-w", "--stdin", this.pathFlag(name)], { input })
          : blobs[index],
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  private pathFlag(name: Name): string {
    return `--path=${Buffer.from(name, "latin1").toString()}`;
  }
}
