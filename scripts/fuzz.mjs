// A long run of the property tests: node scripts/fuzz.mjs [SECONDS] [SEED]
// Prints each input that crashes exfmt, gets damaged or is slow, and exits with 1 if there is one.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { mangled, program, seededRandom, soup } from "../test/properties/programs.mjs";

const SLOW_MS = 2000;
const [seconds = 60, seed = Date.now() % 1e6] = process.argv.slice(2).map(Number);

const folder = mkdtempSync(join(tmpdir(), "exfmt-fuzz-"));
const outfile = join(folder, "check.mjs");
const entry = fileURLToPath(new URL("../test/properties/check.mjs", import.meta.url));
await build({ entryPoints: [entry], bundle: true, platform: "node", format: "esm", outfile });
const { PROPERTIES } = await import(pathToFileURL(outfile));
rmSync(folder, { recursive: true });

const random = seededRandom(seed);
const counts = {};
for (const end = performance.now() + seconds * 1000; performance.now() < end;) {
  for (const generate of [program, mangled, soup]) {
    const source = generate(random);
    for (const [name, check] of Object.entries(PROPERTIES)) {
      const start = performance.now();
      let outcome;
      try {
        outcome = check(source, random);
        if (performance.now() - start > SLOW_MS) throw new Error("this was slow");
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
