// Makes seeded renames in a copy of a Mix project, one at a time, and runs its tests after each:
//
//   node scripts/check-renames.mjs PROJECT [COUNT] [SEED]
//
// The project must be a git repository whose `mix test` passes. A rename is wrong if the tests then
// fail and it neither was refused nor listed anything but prose.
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

function outcomeOf(names) {
  const { status, stderr } = run(process.execPath, EXECUTABLE, "rename", ...names, ".");
  if (status !== 0) return ["refused", stderr];
  const tests = run("mix", "test", "--seed", "0");
  if (tests.status === 0) return ["passes", ""];
  const notes = stderr.split("\n").filter((line) => line.includes("note:"));
  const causes = notes.filter((line) => !/text mentions|moved to|renamed too/.test(line));
  const failure = (tests.stdout + tests.stderr).slice(-1500);
  return [causes.length > 0 ? "listed" : "WRONG", `${causes.join("\n")}\n${failure}`];
}

try {
  cpSync(project, copy, { recursive: true });
  if (run("mix", "test", "--seed", "0").status !== 0) throw new Error("Its tests fail as it is.");
  const [functions, modules] = candidates();
  for (let turn = 0; turn < Number(count); turn++) {
    const names = take(turn % 4 === 3 && modules.length > 0 ? modules : functions);
    const [outcome, detail] = outcomeOf(names);
    console.log(`${outcome}: ${names.join(" ")}${detail.replace(/^(?=.)/gm, "\n    ")}`);
    if (outcome === "WRONG") process.exitCode = 1;
    run("git", "checkout", "--", ".");
    run("git", "clean", "-fdq");
  }
} finally {
  rmSync(copy, { recursive: true, force: true });
}
