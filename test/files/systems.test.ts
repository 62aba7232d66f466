/** What other systems do and Linux does not, simulated in the real executable. */
import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { repository } from "../hook/support";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const on = (platform) => `Object.defineProperty(process, "platform", { value: "${platform}" });`;
const failure = (code) => `Object.assign(new Error("${code}: failed"), { code: "${code}" })`;

test("all of a pipe is read, though its size is what has arrived so far", () => {
  const box = sandbox();
  const env = box.preloading(`
    const { fstatSync, readSync } = fs;
    fs.fstatSync = (fd) => Object.assign(fstatSync(fd), fd === 0 && { size: ${UNTIDY.length} });
    fs.readSync = (fd, buffer, offset, length, at) =>
      readSync(fd, buffer, offset, fd === 0 ? Math.min(length, ${UNTIDY.length}) : length, at);`);
  expect(box.exfmt("format -", { env, input: UNTIDY.repeat(3) }).stdout).toBe(TIDY.repeat(3));
});

describe("on Windows", () => {
  const busyFor = (attempts) => `${on("win32")}
    const { renameSync } = fs;
    let attempts = 0;
    fs.renameSync = (from, to) => {
      if (to.endsWith(".ex") && attempts++ < ${attempts}) throw ${failure("EPERM")};
      renameSync(from, to);
    };`;

  test.each([
    [2, TIDY, "1 of 1 file reformatted.\n"],
    [Infinity, UNTIDY, "a.ex: error: cannot write: another program has it open\n"],
  ])("a file that is open for %d attempts is waited for, up to a limit", (attempts, text, said) => {
    const box = sandbox({ "a.ex": UNTIDY });
    const { stderr } = box.exfmt("format --no-cache", { env: box.preloading(busyFor(attempts)) });
    expect([stderr, box.read("a.ex"), fs.readdirSync(box.root)]).toEqual([said, text, ["a.ex"]]);
  });

  test("the end of a pipe may come as an error, and a console is written to as text", () => {
    const box = sandbox();
    const env = box.preloading(`${on("win32")}
      const { fstatSync, readSync } = fs;
      fs.readSync = (fd, ...rest) => {
        const count = readSync(fd, ...rest);
        if (fd === 0 && count === 0) throw ${failure("EOF")};
        return count;
      };
      fs.fstatSync = (fd) => (fd === 1 ? { isCharacterDevice: () => true } : fstatSync(fd));
      const write = (text) => text && fs.writeSync(1, "console: " + text);
      Object.defineProperty(process, "stdout", { value: { isTTY: true, write } });`);
    expect(box.exfmt("format --no-cache -", { env, input: '"é"' }).stdout).toBe('console: "é"\n');
  });
});

describe("on macOS", () => {
  const [COMPOSED, DECOMPOSED] = ["NFC", "NFD"].map((form) => "café".normalize(form));
  const changed = (box, words) => {
    const env = box.preloading(on("darwin"));
    const { stdout } = box.exfmt(`${words} --no-cache --reporter json`, { env });
    return JSON.parse(stdout).changes.map(({ path }) => path);
  };

  test("a staged file is found under another case and Unicode form of its name", () => {
    const repo = repository();
    repo.stage({ [`lib/${COMPOSED}.ex`]: UNTIDY });
    fs.renameSync(repo.path(`lib/${COMPOSED}.ex`), repo.path(`lib/${DECOMPOSED}.ex`));
    fs.renameSync(repo.path("lib"), repo.path("Lib"));
    expect(changed(repo, "check --staged")).toEqual([`lib/${COMPOSED}.ex`]);
    expect(changed(repo, `check --staged Lib/${DECOMPOSED}.ex`)).toHaveLength(1);
  });

  test("globs match a name that the disk has decomposed", () => {
    const box = sandbox({
      ".formatter.exs": `[inputs: "${COMPOSED}*.ex", excludes: "${COMPOSED}_gen.ex"]`,
      [`${DECOMPOSED}.ex`]: UNTIDY,
      [`${DECOMPOSED}_gen.ex`]: UNTIDY,
    });
    expect(changed(box, "check")).toEqual([`${DECOMPOSED}.ex`]);
  });
});
