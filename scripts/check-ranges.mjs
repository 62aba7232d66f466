// Checks the ranges of every Elixir file below the given folders. Run it after a build.
//
//     node scripts/check-ranges.mjs [--every K] FOLDER...
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import * as exfmt from "../dist/index.mjs";
import { checkRanges } from "../test/support/range-faults.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: "string", default: "1" } },
});

const files = positionals
  .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
  .filter((file) => file.isFile() && /\.exs?$/.test(file.name))
  .map((file) => join(file.parentPath, file.name))
  .sort()
  .filter((_, index) => index % Number(values.every) === 0);

const totals = { files: 0, notElixir: 0, nodes: 0, reparsed: 0, faults: 0 };
for (const file of files) {
  try {
    const { nodes, reparsed, faults } = checkRanges(exfmt, readFileSync(file, "utf8"));
    for (const fault of faults.slice(0, 3)) console.log(`${file}:${fault}`);
    totals.files++;
    totals.nodes += nodes;
    totals.reparsed += reparsed;
    totals.faults += faults.length;
  } catch (error) {
    if (!(error instanceof exfmt.ElixirSyntaxError)) throw error;
    totals.notElixir++;
  }
}
console.log(totals);
process.exitCode = totals.faults === 0 && totals.files > 0 ? 0 : 1;
