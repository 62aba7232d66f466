// Compares exfmt with a real `mix format`: which files each picks, and the bytes each settles on.
//
//     node scripts/parity.mjs [--plain] [--keep] FOLDER...
//
// Each tool works on its own copy of the folder. `mix` runs the project's mix.exs and needs its
// dependencies. With --plain, every .ex and .exs file gets the default options instead, and none
// of the project's code runs. --keep leaves the copies for a closer look.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const EXFMT = fileURLToPath(new URL("../bin/exfmt.js", import.meta.url));
const NOT_SOURCE = new Set([".git", "_build", "deps", "node_modules"]);
const MAX_PASSES = 10;

function sourceFiles(folder, pattern) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_SOURCE.has(entry.name) ? [] : sourceFiles(path, pattern);
    return entry.isFile() && pattern.test(entry.name) ? [path] : [];
  });
}

/** Copies the folder, and ends each file with blank lines so that being picked shows. */
function prepare(folder, copy, isPlain) {
  const project = isPlain ? join(copy, "source") : copy;
  // A link could lead a formatter out of the copy, to the original.
  const filter = (path) =>
    path === folder ||
    (!fs.lstatSync(path).isSymbolicLink() &&
      !(isPlain ? NOT_SOURCE.has(basename(path)) : basename(path) === ".git"));
  fs.cpSync(folder, project, { recursive: true, filter });
  const files = sourceFiles(project, isPlain ? /\.exs?$/ : /\.(exs?|heex)$/);
  for (const path of files) fs.appendFileSync(path, "\n\n");
  if (isPlain) fs.writeFileSync(join(copy, ".formatter.exs"), '[inputs: "source/**/*.{ex,exs}"]\n');
  return files.map((path) => relative(copy, path));
}

function run(program, args, cwd) {
  const { error, stderr } = spawnSync(program, args, {
    cwd,
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  return stderr;
}

function compare(folder, scratch, isPlain) {
  const [theirs, ours] = [join(scratch, "mix"), join(scratch, "exfmt")];
  const names = prepare(folder, theirs, isPlain);
  prepare(folder, ours, isPlain);
  const contents = (copy) => names.map((name) => fs.readFileSync(join(copy, name), "latin1"));

  const untidy = contents(theirs);
  let expected = untidy;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const complaints = run("mix", ["format", "--force"], theirs);
    const before = expected;
    expected = contents(theirs);
    if (expected.some((text, index) => text !== before[index])) continue;
    if (pass === 0) throw new Error(`mix format changed nothing in ${folder}\n${complaints}`);
    break;
  }
  run(process.execPath, [EXFMT, "format", "--no-cache"], ours);
  const actual = contents(ours);

  const tally = { same: 0, total: 0 };
  names.forEach((name, index) => {
    const [byMix, byExfmt] = [expected, actual].map((texts) => texts[index] !== untidy[index]);
    if (!byMix && !byExfmt) return;
    tally.total++;
    if (expected[index] === actual[index]) tally.same++;
    else
      console.log(
        `  ${name}: ${byMix && byExfmt ? "differs" : `only ${byMix ? "mix" : "exfmt"} formats it`}`,
      );
  });
  return tally;
}

const { values, positionals } = parseArgs({
  options: { plain: { type: "boolean" }, keep: { type: "boolean" } },
  allowPositionals: true,
});
if (positionals.length === 0) {
  console.error("usage: node scripts/parity.mjs [--plain] [--keep] FOLDER...");
  process.exit(2);
}

const all = { same: 0, total: 0 };
for (const folder of positionals) {
  const scratch = fs.mkdtempSync(join(tmpdir(), "exfmt-parity-"));
  try {
    const { same, total } = compare(fs.realpathSync(folder), scratch, values.plain);
    console.log(`${folder}: ${same} of ${total} files are the same`);
    all.same += same;
    all.total += total;
    if (same < total) process.exitCode ??= 1;
  } catch (error) {
    console.error(error.message);
    process.exitCode = 2;
  } finally {
    if (values.keep) console.log(`  the copies are in ${scratch}`);
    else fs.rmSync(scratch, { recursive: true, force: true });
  }
}
if (positionals.length > 1) console.log(`in all: ${all.same} of ${all.total} files are the same`);
