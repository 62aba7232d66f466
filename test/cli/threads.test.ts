import { expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

/** Holds the main thread at its first file until a worker has one, where it runs `inWorker`. */
const sharingWork = (inWorker = "") => `
  const { isMainThread } = require("node:worker_threads");
  const open = fs.openSync;
  fs.openSync = (path, ...rest) => {
    if (String(path).endsWith(".ex")) {
      if (isMainThread) while (!fs.existsSync("../started"));
      else {
        fs.writeFileSync("../started", path);
        ${inWorker}
      }
    }
    return open(path, ...rest);
  };`;

function project(contentOf) {
  return sandbox(
    Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`${index}.ex`, contentOf(index)])),
  );
}

test("workers give the same output, in the same order", () => {
  const box = project((index) => [TIDY, UNTIDY.repeat(index), "[1)"][index % 3]);
  const alone = box.exfmt("check --no-cache --jobs 1");
  expect(alone.stderr).toContain("20 of 60 files would be reformatted, 20 errors.");
  expect(box.exfmt("check --jobs 3", { env: box.preloading(sharingWork()) })).toEqual(alone);
});

test("workers start for much code that needs formatting, but not for as much that does not", () => {
  const filler = `  "${"a".repeat(80)}"\n`.repeat(700);
  const startsWorkers = (text) => {
    const box = project(() => text);
    const env = box.preloading(`
      require("node:os").availableParallelism = () => 4;
      require("node:worker_threads").Worker = function () { process.exit(9); };`);
    return box.exfmt("format --dry-run --no-cache", { env }).status === 9;
  };
  expect(startsWorkers(filler)).toBe(true);
  expect(startsWorkers(filler.replaceAll("  ", ""))).toBe(false);
});

test("a worker that dies is an error for its file alone", () => {
  const box = project(() => UNTIDY);
  const { status, stderr } = box.exfmt("format --jobs 2", {
    env: box.preloading(sharingWork("process.exit();")),
  });
  const name = box.read("../started").split("/").at(-1);
  expect(status).toBe(2);
  expect(stderr).toBe(
    `${name}: error: the thread that worked on this file died: it exited\n59 of 60 files reformatted, 1 error.\n`,
  );
  expect(box.read(name)).toBe(UNTIDY);
});

test("a slow run shows its progress in a terminal, but not in a pipe or in CI", () => {
  const box = sandbox({ "a.ex": TIDY, "b.ex": TIDY });
  const slow = "let seconds = 2; process.uptime = () => seconds++;";
  const terminal =
    "process.stderr.isTTY = true; fs.Stats.prototype.isCharacterDevice = () => true;";
  const shown = (code, env = {}) =>
    box.exfmt("check --no-cache", { env: { ...box.preloading(code), ...env } }).stderr;
  const summary = "0 of 2 files would be reformatted.\n";
  expect(shown(slow + terminal)).toBe(`\r\x1b[K0 of 2 files\r\x1b[K1 of 2 files\r\x1b[K${summary}`);
  expect(shown(`process.uptime = () => 0.5; ${terminal}`)).toBe(summary);
  expect(shown(slow + terminal, { CI: "true" })).toBe(summary);
  expect(shown(slow)).toBe("");
});

test("checking one file loads none of Node's costly modules", () => {
  const box = sandbox({ "a.ex": TIDY, ".formatter.exs": '[inputs: "*.ex"]' });
  const env = box.preloading(
    'process.on("exit", () => fs.writeSync(1, process.moduleLoadList.join("\\n")));',
  );
  const { stdout } = box.exfmt("check a.ex", { env });
  expect(stdout).toContain("NativeModule fs");
  expect(stdout).not.toMatch(/^NativeModule (crypto|child_process|worker_threads|tty)$/m);
});
