// Times exfmt beside its peers: node scripts/benchmark.mjs [--runs N] FOLDER...
//
// The peers are the `mix` and the `ast-grep` on PATH; one that is missing gets no column. Each
// folder's Elixir files are copied and formatted first, so both tools do the same work, and none
// of the project's code or configuration is run.
import { rmSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { formattedCopy } from "./benchmark/copy.mjs";
import { editorLatency } from "./benchmark/editor.mjs";
import { exfmt, isOnPath, peakMegabytes, timeInTurn } from "./benchmark/processes.mjs";
import { stageSpeeds } from "./benchmark/stages.mjs";

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "9" } },
});
if (folders.length === 0) {
  console.error("usage: node scripts/benchmark.mjs [--runs N] FOLDER...");
  process.exit(2);
}

const hasMix = isOnPath("mix");
const hasAstGrep = isOnPath("ast-grep");
const mix = (...paths) => hasMix && ["mix", "format", "--force", "--check-formatted", ...paths];
const astGrep = (pattern) =>
  hasAstGrep && ["ast-grep", "run", "--lang", "elixir", "--pattern", pattern, "code"];

function workloads({ typical }) {
  const one = exfmt("check", "--no-cache", typical.path);
  return [
    [`check, ${typical.lines} lines`, one, "mix", mix(typical.path)],
    ["the same", one, "empty Node script", [process.execPath, "empty.js"]],
    ["check", exfmt("check", "--no-cache"), "mix", mix()],
    ["check, cached", exfmt("check"), "mix", mix()],
    [
      "codemod --dry-run",
      exfmt("codemod", "String.to_atom", "--dry-run"),
      "ast-grep",
      astGrep("String.to_atom($A)"),
    ],
    ["search", exfmt("search", "Enum.map($a, $b)"), "ast-grep", astGrep("Enum.map($A, $B)")],
  ];
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const folder of folders) {
  const copy = formattedCopy(folder);
  const { root, files, lines, bytes, typical } = copy;
  console.log(
    `\n${basename(resolve(folder))}: ${files.length} files, ${lines} lines, ${(bytes / 1e6).toFixed(1)} MB\n`,
  );
  console.log(
    "| Work | exfmt | Memory | Peer | Its time | Ratio |\n| --- | --- | --- | --- | --- | --- |",
  );
  for (const [work, own, peerName, peer] of workloads(copy)) {
    const [ms, peerMs] = timeInTurn(peer ? [own, peer] : [own], root, Number(values.runs));
    const against = peer
      ? [peerName, `${peerMs.toFixed(0)} ms`, (peerMs / ms).toFixed(2)]
      : ["", "", ""];
    console.log(
      `| ${[work, `${ms.toFixed(0)} ms`, `${peakMegabytes(own, root)} MB`, ...against].join(" | ")} |`,
    );
  }
  const speeds = Object.entries(await stageSpeeds(root, files));
  console.log(
    `\nWarm, on one thread: ${speeds.map(([stage, speed]) => `${stage} ${speed.toFixed(0)} MB/s`).join(", ")}`,
  );
  console.log(
    `Language server, ${typical.lines} lines: ${(await editorLatency(root, typical.path)).toFixed(1)} ms`,
  );
  rmSync(root, { recursive: true });
}
