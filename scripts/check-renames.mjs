// Makes seeded renames in a copy of a Mix project, and checks that it still compiles and passes:
//
//     node scripts/check-renames.mjs PROJECT [COUNT] [SEED]
//
// The project must be a git repository whose `mix test` passes. The renames that list no code are
// tested together, and one at a time only if that fails. Each of the others is tested alone.
import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readCode } from "../dist/index.mjs";

const EXECUTABLE = fileURLToPath(new URL("../bin/exfmt.js", import.meta.url));
const [project, count = "20", seed = "1"] = process.argv.slice(2);
const copy = mkdtempSync(join(tmpdir(), "exfmt-renames-"));
const run = (command, ...args) => spawnSync(command, args, { cwd: copy, encoding: "utf8" });

let state = Number(seed);
function take(items) {
  state = (state * 48271) % 2147483647;
  return items.splice(state % items.length, 1)[0];
}

/** Every function and every module of `lib`, as the arguments of a rename. */
function candidates() {
  const [functions, modules] = [new Map(), new Map()];
  for (const path of run("git", "ls-files", "lib/*.ex").stdout.trim().split("\n")) {
    const code = readCode(readFileSync(join(copy, path), "utf8"));
    for (const { node, name, arities } of code.definitions()) {
      const { module } = code.scope(node);
      if (module === null) continue;
      const label = `${module}.${name}/${arities.at(-1)}`;
      functions.set(label, [label, `renamed_${name}`]);
      if (code.text.includes(`defmodule ${module} do`))
        modules.set(module, [module, `${module}Renamed`, "--move"]);
    }
  }
  return [[...functions.values()], [...modules.values()]];
}

/** Makes the rename, and tells if it was refused or what code it listed. */
function rename(names, ...flags) {
  const { status, stderr } = run(process.execPath, EXECUTABLE, "rename", ...names, ".", ...flags);
  const lines = stderr.split("\n").filter((line) => /note:|error:/.test(line));
  const reasons = lines.filter((line) => !/text mentions|moved to|renamed too/.test(line));
  return { isRefused: status !== 0, reasons };
}

/** A test that is timed may fail on a busy machine, so those that fail get a second run. */
function passesAfter(renames) {
  const areMade = renames.every((names) => !rename(names).isRefused);
  // Status 2 is for failed tests, and 1 for code that does not compile.
  const { status } = run("mix", "test");
  const isGreen = status === 0 || (status === 2 && run("mix", "test", "--failed").status === 0);
  run("git", "checkout", "--", ".");
  run("git", "clean", "-fdq");
  return areMade && isGreen;
}

function show(outcome, names, reasons = []) {
  console.log([`${outcome}: ${names.join(" ")}`, ...reasons].join("\n    "));
  if (outcome === "WRONG") process.exitCode = 1;
}

try {
  cpSync(project, copy, { recursive: true });
  const [functions, modules] = candidates();
  const quiet = [];
  for (let turn = 0; turn < Number(count); turn++) {
    const names = take(turn % 4 === 3 && modules.length > 0 ? modules : functions);
    const { isRefused, reasons } = rename(names, "--dry-run");
    if (isRefused) show("refused", names, reasons);
    else if (reasons.length === 0) quiet.push(names);
    else show(passesAfter([names]) ? "passes" : "fails, and lists", names, reasons);
  }
  // A module's new name changes those of all that is under it, so the longest names go first.
  quiet.sort(([a], [b]) => b.includes("/") - a.includes("/") || b.length - a.length);
  const allPass = passesAfter(quiet);
  for (const names of quiet) show(allPass || passesAfter([names]) ? "passes" : "WRONG", names);
} finally {
  rmSync(copy, { recursive: true, force: true });
}
