// A long run of the property tests: node scripts/fuzz.mjs [--only PROPERTY,...] [SECONDS] [SEED] [FOLDER...]
// The Elixir files of any folders are tried too, in place of generated programs.
// Prints each input that crashes exfmt, gets damaged or is slow, and exits with 1 if there is one.
import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import {
  mangled,
  nestedProgram,
  program,
  seededRandom,
  soup,
} from "../test/properties/programs.mjs";

const SLOW_MS = 2000;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string" } },
});
const [seconds = 60, seed = Date.now() % 1e6] = positionals.slice(0, 2).map(Number);
const files = positionals.slice(2).flatMap((root) =>
  readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.exs?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name)),
);
const realFile = (random) => readFileSync(files[Math.floor(random() * files.length)], "utf8");
const generators = files.length > 0 ? [realFile] : [program, nestedProgram, mangled, soup];

const folder = mkdtempSync(join(tmpdir(), "exfmt-fuzz-"));
const outfile = join(folder, "check.mjs");
const entry = fileURLToPath(new URL("../test/properties/check.mjs", import.meta.url));
await build({ entryPoints: [entry], bundle: true, platform: "node", format: "esm", outfile });
const { PROPERTIES } = await import(pathToFileURL(outfile));
rmSync(folder, { recursive: true });

const names = values.only?.split(",") ?? Object.keys(PROPERTIES);
const unknown = names.find((name) => !Object.hasOwn(PROPERTIES, name));
if (unknown !== undefined) throw new Error(`there is no property "${unknown}"`);
const counts = {};
// Each property gets the same time, as some take far longer than others on one input.
for (const name of names) {
  const random = seededRandom(seed);
  const end = performance.now() + (seconds * 1000) / names.length;
  for (let turn = 0; performance.now() < end; turn++) {
    const source = generators[turn % generators.length](random);
    const start = process.cpuUsage();
    let outcome;
    try {
      outcome = PROPERTIES[name](source, random);
      if (process.cpuUsage(start).user / 1000 > SLOW_MS) throw new Error("this was slow");
    } catch (error) {
      console.log(`${name}: ${error.message}\n  ${JSON.stringify(source)}`);
      outcome = "failed";
      process.exitCode = 1;
    }
    (counts[name] ??= {})[outcome] = (counts[name][outcome] ?? 0) + 1;
  }
}
console.log(`seed ${seed}`, counts);
