// Names each deprecation of Elixir's that `exfmt codemod deprecations` neither rewrites nor reports.
//
//     node scripts/deprecations.mjs [path/to/compatibility-and-deprecations.md]
//
// The functions come from the `elixir` on PATH. The page, from Elixir's repository, adds the rows
// of its table. Exits with 1 if it names anything. Run `npm run build` first.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { NOT_IN_SOURCE, SAMPLES } from "./deprecation-samples.mjs";

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));
const FUNCTION = /^([A-Z][\w.]*)\.([a-z_]\w*[?!]?)\/([\d,]+)$/;

function callsOf(signature) {
  const [, module, name, arities] = FUNCTION.exec(signature);
  if (name === "__using__") return [`use ${module}`];
  const argumentsFor = (arity) => Array.from({ length: Number(arity) }, (_, n) => `a${n}`);
  return arities.split(",").map((arity) => `${module}.${name}(${argumentsFor(arity).join(", ")})`);
}

function fromMetadata() {
  const listed = execFileSync("elixir", [beside("deprecations.exs")], { encoding: "utf8" });
  return listed
    .trim()
    .split("\n")
    .map((entry) => ({ entry, samples: callsOf(entry) }));
}

/** A row that only names functions or a module needs no sample of ours. */
function samplesOf(row) {
  const own = SAMPLES.find(([words]) => row.includes(words));
  if (own) return own.slice(1);
  const names = row.replace(/ and | module$| behaviour$/g, " ").match(/\S+/g);
  const bare = names.map((name) => name.replaceAll("`", ""));
  if (bare.every((name) => FUNCTION.test(name))) return bare.flatMap(callsOf);
  return bare.length === 1 && /^[A-Z]\w*$/.test(bare[0]) ? [`${bare[0]}.new()`] : [];
}

function fromTable(path) {
  const rows = readFileSync(path, "utf8").matchAll(/^\[v[\d.]+\] *\| (.+?) +\| /gm);
  return Array.from(rows, ([, entry]) => ({ entry, samples: samplesOf(entry) }));
}

/** The samples that the codemods change or report. */
function noticed(samples) {
  const folder = mkdtempSync(join(tmpdir(), "exfmt-deprecations-"));
  try {
    for (const [index, sample] of samples.entries())
      writeFileSync(join(folder, `${index}.exs`), `${sample}\n`);
    const command = [
      beside("../bin/exfmt.js"),
      "codemod",
      "deprecations",
      "--reporter",
      "json",
      ".",
    ];
    const run = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
    if (run.status !== 0) throw new Error(run.stdout + run.stderr);
    const reported = new Set(JSON.parse(run.stdout).findings.map(({ path }) => path));
    const isChanged = (sample, name) => readFileSync(join(folder, name), "utf8") !== `${sample}\n`;
    return new Set(
      samples.filter((sample, n) => reported.has(`${n}.exs`) || isChanged(sample, `${n}.exs`)),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const all = [...fromMetadata(), ...process.argv.slice(2).flatMap(fromTable)];
const excuseFor = ({ entry }) => NOT_IN_SOURCE.find(([words]) => entry.includes(words))?.[1];
const entries = all.filter((each) => !excuseFor(each));
const found = noticed(entries.flatMap(({ samples }) => samples));
const missed = entries.filter(
  ({ samples }) => samples.length === 0 || !samples.every((sample) => found.has(sample)),
);
for (const each of all.filter(excuseFor))
  console.log(`not looked for: ${each.entry} (${excuseFor(each)})`);
for (const { entry } of missed) console.log(`MISSED: ${entry}`);
console.log(`${entries.length - missed.length} of ${all.length} are rewritten or reported.`);
process.exitCode = missed.length > 0 ? 1 : 0;
