// Writes src/config/exports/known-exports.ts: the `locals_without_parens` that each release of
// some Hex packages exports. It reads the tags of clones that you already have, and runs nothing
// in them. Name a clone of every package that the table should hold.
//
//     node scripts/known-exports.mjs CLONE...
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { loadSource } from "./load-source.mjs";

const TABLE = fileURLToPath(new URL("../src/config/exports/known-exports.ts", import.meta.url));
/** Older releases are left out: Hex did not always put `.formatter.exs` into a package. */
const FIRST_YEAR = 2019;
const YEARS_TO_BE_STABLE = 5;

const { FormatterFile } = await loadSource("src/config/formatter-file/formatter-file.ts");
const { compareVersions, numbersOf } = await loadSource("src/versions/compare.ts");
const scratch = mkdtempSync(join(tmpdir(), "exfmt-exports-"));

const git = (clone, ...args) => execFileSync("git", ["-C", clone, ...args], { encoding: "utf8" });
const yearOf = (clone, ref) => Number(git(clone, "log", "-1", "--format=%cs", ref).slice(0, 4));

function fileAt(clone, ref, name) {
  return git(clone, "ls-tree", ref, name) === "" ? "" : git(clone, "show", `${ref}:${name}`);
}

/** As `name/arity`. A package that lists its files without `.formatter.exs` exports nothing. */
function exportsAt(clone, ref) {
  const [mix, text] = ["mix.exs", ".formatter.exs"].map((name) => fileAt(clone, ref, name));
  if (text === "" || (/\bfiles:/.test(mix) && !mix.includes(".formatter"))) return [];
  const path = join(scratch, ".formatter.exs");
  writeFileSync(path, text);
  const { exported } = FormatterFile.read(path, { cwd: scratch, sources: new Set() });
  return [...new Set(exported.map((call) => call.join("/")))].sort();
}

function releasesOf(clone) {
  const releases = git(clone, "tag")
    .split("\n")
    .filter((tag) => /^v?\d+\.\d+\.\d+(?:-[\w.]+)?$/.test(tag))
    .map((tag) => ({ tag, version: tag.replace(/^v/, ""), year: yearOf(clone, tag) }))
    .sort((a, b) => compareVersions(a.version, b.version));
  return releases.slice(releases.findLastIndex(({ year }) => year < FIRST_YEAR) + 1);
}

/**
 * The range ends after the newest tag. Only if the exports have stood still for years, up to the
 * head of the clone, does it also take in the series that the head is preparing.
 */
function endOfRange(clone, newest, lastChange) {
  const coming = /version:? +"(\d+)\.(\d+)\.0-dev"/.exec(fileAt(clone, "HEAD", "mix.exs"));
  const isStable =
    yearOf(clone, "HEAD") - lastChange.year > YEARS_TO_BE_STABLE &&
    String(exportsAt(clone, "HEAD")) === String(exportsAt(clone, newest.tag));
  if (coming && isStable) return `${coming[1]}.${Number(coming[2]) + 1}.0-0`;
  const [major, minor, patch] = numbersOf(newest.version);
  return newest.version.includes("-") ? `${newest.version}.0` : `${major}.${minor}.${patch + 1}-0`;
}

function caseFor(clone) {
  const [, name] = /\bapp:? +:(\w+)/.exec(fileAt(clone, "HEAD", "mix.exs"));
  const releases = releasesOf(clone);
  const changes = [];
  let previous = [];
  for (const release of releases) {
    const calls = exportsAt(clone, release.tag);
    const added = calls.filter((call) => !previous.includes(call));
    const removed = previous.filter((call) => !calls.includes(call)).map((call) => `-${call}`);
    if (changes.length === 0 || added.length + removed.length > 0)
      changes.push({ ...release, text: [...added, ...removed].join(" ") });
    previous = calls;
  }
  const before = endOfRange(clone, releases.at(-1), changes.at(-1));
  console.log(
    `${name}: ${releases.length} releases, from ${changes[0].version} to before ${before}`,
  );
  const rows = changes.map(
    ({ version, text }) =>
      `["${version}", \`${text
        .replace(/(.{1,84})(?: |$)/g, "$1\n")
        .trim()
        .replaceAll("\n", `\n${" ".repeat(12)}`)}\`]`,
  );
  return `case "${name}": return { before: "${before}", changes: [${rows.join(",")}] };`;
}

try {
  const clones = process.argv.slice(2);
  if (clones.length === 0) throw new Error("usage: node scripts/known-exports.mjs CLONE...");
  const source = `/** Made by scripts/known-exports.mjs. Change that, not this file. */

export interface KnownExports {
  /** The first version that is too new for the table. */
  readonly before: string;
  /** Oldest first: a version, and the calls that it adds, as \`name/arity\`, or drops, after a \`-\`. */
  readonly changes: readonly (readonly [since: string, calls: string])[];
}

/** It is a function so that a run which needs none of the table builds none of it. */
export function knownExports(hexPackage: string): KnownExports | undefined {
  switch (hexPackage) {
    ${clones.map(caseFor).sort().join("\n")}
    default: return undefined;
  }
}
`;
  writeFileSync(TABLE, await format(source, { ...(await resolveConfig(TABLE)), filepath: TABLE }));
} finally {
  rmSync(scratch, { recursive: true });
}
