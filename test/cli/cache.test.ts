import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const FILES = { "a.ex": TIDY, "b.ex": "go 1\n" };
const IMPORTING = { ".formatter.exs": '[inputs: "*.ex", import_deps: [:dsl]]' };
const exporting = (name) => ({
  "deps/dsl/.formatter.exs": `[export: [locals_without_parens: [${name}: 1]]]`,
});

function cached() {
  const box = sandbox({ ...FILES, ...IMPORTING, ...exporting("go") });
  expect(box.exfmt("check").status).toBe(0);
  const folder = join(box.home, ".cache/exfmt");
  return { ...box, folder, file: join(folder, fs.readdirSync(folder)[0]) };
}

const hits = (box, flags = "", options = {}) =>
  JSON.parse(box.exfmt(`check --reporter json${flags}`, options).stdout).summary.cached;

test("a known file is not done again, except under --force and --no-cache", () => {
  const box = cached();
  expect(["", " --force", " --no-cache"].map((flags) => hits(box, flags))).toEqual([2, 0, 0]);
});

test("what format writes is known afterwards", () => {
  const box = sandbox({ "a.ex": UNTIDY, "b.ex": "go 1\n" });
  box.exfmt("format");
  expect(hits(box)).toBe(2);
});

test("another user's cache is not believed", () => {
  const box = cached();
  const env = box.preloading("const uid = process.getuid(); process.getuid = () => uid + 1;");
  expect(hits(box, "", { env })).toBe(0);
});

test("--no-cache writes none, and none is ever in the project", () => {
  const box = sandbox({ "a.ex": TIDY, "b.ex": TIDY });
  box.exfmt("check --no-cache");
  expect(fs.readdirSync(box.home)).toEqual(["project"]);
  box.exfmt("check", { env: { XDG_CACHE_HOME: join(box.home, "xdg") } });
  expect(fs.readdirSync(join(box.home, "xdg/exfmt"))).toHaveLength(1);
  expect(fs.readdirSync(box.root)).toEqual(["a.ex", "b.ex"]);
});

test("an edit that keeps the size and the time is seen, every time", () => {
  const box = cached();
  const { atime, mtime } = fs.statSync(box.path("a.ex"));
  box.write({ "a.ex": "x=  1\n" });
  fs.utimesSync(box.path("a.ex"), atime, mtime);
  expect([box.exfmt("check").status, box.exfmt("check").status]).toEqual([1, 1]);
});

test("a change to a dependency's exports is seen", () => {
  const box = cached();
  box.write(exporting("no"));
  expect(box.exfmt("check").stdout).toContain("+go(1)");
});

test("a corrupt or unusable cache is only a miss", () => {
  const box = cached();
  box.write({ "a.ex": UNTIDY });
  fs.writeFileSync(box.file, Buffer.from([0, 255, 10, 1]));
  const expected = box.exfmt("check --no-cache");
  expect(box.exfmt("check")).toEqual(expected);
  expect(box.exfmt("check", { env: { EXFMT_CACHE_DIR: join(box.file, "below-a-file") } })).toEqual(
    expected,
  );
});

test("it does not grow without bound, and removes only its own files", () => {
  const box = cached();
  const digest = (number) => String(number).padStart(22, "0");
  fs.writeFileSync(
    box.file,
    Array.from({ length: 20_000 }, (_, index) => digest(index)).join("\n"),
  );
  for (let index = 0; index < 80; index++)
    fs.writeFileSync(join(box.folder, `${digest(index)}.formatted`), "");
  fs.writeFileSync(join(box.folder, "notes.txt"), "");
  fs.utimesSync(join(box.folder, "notes.txt"), 0, 0);
  box.exfmt("check");
  expect(fs.readFileSync(box.file, "utf8").split("\n")).toHaveLength(20_000);
  expect(fs.readdirSync(box.folder)).toHaveLength(65);
  expect(fs.readdirSync(box.folder)).toContain("notes.txt");
});

test("a cache that is large for the files at hand is neither read nor cut down", () => {
  const box = cached();
  fs.appendFileSync(box.file, `\n${"0".repeat(22)}`.repeat(60_000));
  const { size } = fs.statSync(box.file);
  expect([hits(box), fs.statSync(box.file).size]).toEqual([0, size]);
});

test("the cache folder is bounded in bytes too", () => {
  const box = cached();
  const large = join(box.folder, `${"0".repeat(22)}.formatted`);
  fs.writeFileSync(large, "");
  fs.truncateSync(large, 100 * 2 ** 20);
  box.exfmt("check --force");
  expect([fs.existsSync(large), fs.existsSync(box.file)]).toEqual([false, true]);
});

describe("a file that has not changed for a while", () => {
  const LATER = "const now = Date.now(); Date.now = () => now + 60_000;";
  const TELL_READS = `const { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      if (/\\.ex$/.test(path)) fs.writeSync(2, require("node:path").basename(path) + " ");
      return openSync(path, ...rest);
    };`;

  function stamped(clock = LATER, files = {}) {
    const box = sandbox({ ...FILES, ...IMPORTING, ...exporting("go"), ...files });
    const check = () => box.exfmt("check", { env: box.preloading(clock + TELL_READS) });
    check();
    return { ...box, check };
  }

  test("is not even read", () => {
    expect(stamped().check()).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test.each([
    ["a recent one", "Date.now = () => fs.statSync('a.ex').ctimeMs + 100;"],
    [
      "one with coarse times",
      `${LATER} const { statSync } = fs;
      fs.statSync = (...args) => { const stats = statSync(...args); return stats && Object.assign(stats, { ctimeMs: 1000 }); };`,
    ],
  ])("is unlike %s, which is read", (_what, clock) => {
    expect(stamped(clock).check().stderr).toBe("a.ex b.ex ");
  });

  test("is seen to change, even if its size and time are kept", () => {
    const box = stamped();
    fs.utimesSync(box.path("a.ex"), 1, 1);
    box.check();
    box.write({ "a.ex": "x=  1\n" });
    fs.utimesSync(box.path("a.ex"), 1, 1);
    expect([box.check().status, box.check().status]).toEqual([1, 1]);
  });

  test("is done again under other options", () => {
    const box = stamped();
    box.write(exporting("no"));
    expect(box.check().stdout).toContain("+go(1)");
  });
});
