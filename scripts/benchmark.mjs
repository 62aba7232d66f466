// Times exfmt beside its peers: node scripts/benchmark.mjs [--runs N] [--rows NAME,...] FOLDER...
//
// The peers are the `mix`, `ast-grep` and `credo` on PATH; one that is missing gets no column. Each
// folder's Elixir files are copied and formatted first, so both tools do the same work, and none
// of the project's code or configuration is run. `a,b` takes two folders as one project.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { formatted, lineCount, nearest, readSources, writeProject } from "./benchmark/copy.mjs";
import { editorLatency } from "./benchmark/editor.mjs";
import { isOnPath, peakMegabytes, timeInTurn } from "./benchmark/processes.mjs";
import { ROWS } from "./benchmark/rows.mjs";
import { stageSpeeds } from "./benchmark/stages.mjs";

/** These have no peer, and give a sentence. */
const SENTENCES = {
  async stages(root, files) {
    const speeds = Object.entries(await stageSpeeds(root, files));
    return `Warm, on one thread: ${speeds.map(([stage, speed]) => `${stage} ${speed.toFixed(0)} MB/s`).join(", ")}`;
  },
  async editor(root, files) {
    const { path, text } = nearest(files, 500);
    return `Language server, ${lineCount(text)} lines: ${(await editorLatency(root, path)).toFixed(1)} ms`;
  },
};
const NAMES = [...Object.keys(ROWS), ...Object.keys(SENTENCES)];
/** These are slow, or need a peer that few have. */
const ONLY_ON_REQUEST = ["templates", "credo", "dense"];

const { values, positionals: projects } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "9" }, rows: { type: "string" } },
});
const chosen = values.rows?.split(",") ?? NAMES.filter((name) => !ONLY_ON_REQUEST.includes(name));
if (projects.length === 0 || chosen.some((name) => !NAMES.includes(name))) {
  console.error("usage: node scripts/benchmark.mjs [--runs N] [--rows NAME,...] FOLDER...");
  console.error(`rows: ${NAMES.join(", ")}`);
  process.exit(2);
}

async function inProject(files, settings, work) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "exfmt-benchmark-")));
  try {
    writeProject(root, files, settings);
    return await work(root);
  } finally {
    rmSync(root, { recursive: true });
  }
}

function cellsOf({ files, own, peer }, root) {
  const hasPeer = peer !== undefined && isOnPath(peer[0]);
  const [ms, peerMs] = timeInTurn(hasPeer ? [own, peer] : [own], root, Number(values.runs));
  return [
    files.reduce((sum, { text }) => sum + lineCount(text), 0),
    `${ms.toFixed(0)} ms`,
    `${peakMegabytes(own, root)} MB`,
    ...(hasPeer
      ? [basename(peer[0]), `${peerMs.toFixed(0)} ms`, (peerMs / ms).toFixed(2)]
      : ["", "", ""]),
  ];
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0].model}`);
for (const project of projects) {
  const folders = project.split(",");
  const sources = readSources(folders);
  const tidy = formatted(sources);
  if (tidy.length === 0) throw new Error(`${project} has no Elixir files`);
  console.log(
    `\n${folders.map((folder) => basename(resolve(folder))).join(" and ")}: ${tidy.length} files\n`,
  );
  console.log("| Row | Lines | exfmt | Memory | Peer | Its time | Times as fast |");
  console.log("| --- | --- | --- | --- | --- | --- | --- |");
  for (const name of chosen.filter((each) => each in ROWS)) {
    const row = await ROWS[name]({ sources, tidy });
    const cells = await inProject([...row.files, ...(row.extras ?? [])], row.settings, (root) =>
      cellsOf(row, root),
    );
    console.log(`| ${[name, ...cells].join(" | ")} |`);
  }
  for (const name of chosen.filter((each) => each in SENTENCES)) {
    console.log(`\n${await inProject(tidy, [], (root) => SENTENCES[name](root, tidy))}`);
  }
}
