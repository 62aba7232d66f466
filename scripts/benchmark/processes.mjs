// Whole-process time and memory.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const EXECUTABLE = fileURLToPath(new URL("../../bin/exfmt.js", import.meta.url));

export const exfmt = (...args) => [process.execPath, EXECUTABLE, ...args];
export const isOnPath = (program) => !spawnSync(program, ["--version"]).error;
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Extra certificates slow every start of Node, which has nothing to do with exfmt. */
export function environment(root) {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined, EXFMT_CACHE_DIR: join(root, ".cache") };
}

export function run([program, ...args], root) {
  const options = { cwd: root, env: environment(root), encoding: "utf8", maxBuffer: Infinity };
  return spawnSync(program, args, options);
}

function timed(command, root) {
  const start = performance.now();
  const { status, stderr } = run(command, root);
  const ms = performance.now() - start;
  // The status 1 says that something was found, or for a search that nothing was. From `mix` it is an error.
  if (status === null || status > (command[0] === "mix" ? 0 : 1))
    throw new Error(`${command.join(" ")} failed:\n${stderr}`);
  return ms;
}

/** The median milliseconds of each command. They run in turn, after one run that is not counted. */
export function timeInTurn(commands, root, runs) {
  const rounds = Array.from({ length: runs + 1 }, () => commands.map((each) => timed(each, root)));
  return commands.map((_, index) => median(rounds.slice(1).map((round) => round[index])));
}

/** The most memory that the process had resident, worker threads included. */
export function peakMegabytes([node, ...args], root) {
  const [probe, result] = [join(root, "probe.js"), join(root, "peak")];
  const write = `require("fs").writeFileSync(${JSON.stringify(result)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on("exit", () => ${write});`);
  run([node, "--require", probe, ...args], root);
  return Math.round(Number(readFileSync(result, "utf8")) / 1024);
}
