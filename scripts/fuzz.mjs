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

const random = seededRandom(seed);
const counts = {};
for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
  for (const generate of generators) {
    const source = generate(random);
    for (const [name, check] of Object.entries(PROPERTIES)) {
      if (values.only && !values.only.split(",").includes(name)) continue;
      const start = process.cpuUsage();
      let outcome;
      try {
        outcome = check(source, random);
        if (process.cpuUsage(start).user / 1000 > SLOW_MS) throw new Error("this was slow");
      } catch (error) {
        console.log(`${name}: ${error.message}\n  ${JSON.stringify(source)}`);
        outcome = "failed";
        process.exitCode = 1;
      }
      (counts[name] ??= {})[outcome] = (counts[name][outcome] ?? 0) + 1;
    }
  }
}
console.log(`seed ${seed}`, counts);
