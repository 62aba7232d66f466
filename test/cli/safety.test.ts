import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { format } from "../../src/library/format";
import { EXECUTABLE, TIDY, UNTIDY, sandbox } from "../support/sandbox";

describe("writing", () => {
  test("keeps the mode and links", () => {
    const box = sandbox({ "real/a.exs": UNTIDY });
    fs.chmodSync(box.path("real/a.exs"), 0o751);
    fs.symlinkSync("real/a.exs", box.path("link.exs"));
    expect(box.exfmt("format link.exs real/a.exs").status).toBe(0);
    expect(box.read("real/a.exs")).toBe(TIDY);
    expect(fs.readlinkSync(box.path("link.exs"))).toBe("real/a.exs");
    expect(fs.statSync(box.path("real/a.exs")).mode & 0o777).toBe(0o751);
    expect(fs.readdirSync(box.path("real"))).toEqual(["a.exs"]);
  });

  test("does not touch a formatted file", () => {
    const box = sandbox({ "a.ex": TIDY });
    const { ino, ctimeMs } = fs.statSync(box.path("a.ex"));
    box.exfmt("format");
    expect(fs.statSync(box.path("a.ex"))).toMatchObject({ ino, ctimeMs });
  });

  test("respects a read-only file", () => {
    const box = sandbox({ "a.ex": UNTIDY, "b.ex": TIDY });
    for (const name of ["a.ex", "b.ex"]) fs.chmodSync(box.path(name), 0o444);
    const { status, stderr } = box.exfmt("format");
    expect([status, stderr]).toEqual([2, "a.ex: error: cannot write: the file is read-only\n"]);
    expect(box.read("a.ex")).toBe(UNTIDY);
  });

  test("a write that fails leaves the old file and nothing else", () => {
    const box = sandbox({ "a.ex": UNTIDY.repeat(2000) });
    const { status, stderr } = box.spawn("sh", [
      "-c",
      'ulimit -f 2; exec "$0" "$1" format',
      process.execPath,
      EXECUTABLE,
    ]);
    expect([status, stderr]).toEqual([2, "a.ex: error: cannot write: file too large\n"]);
    expect(box.read("a.ex")).toBe(UNTIDY.repeat(2000));
    expect(fs.readdirSync(box.root)).toEqual(["a.ex"]);
  });

  test("a kill halfway through leaves the old file", () => {
    const box = sandbox({ "a.ex": UNTIDY.repeat(10) });
    const env = box.preloading(`
      const write = fs.writeFileSync;
      fs.writeFileSync = (file, bytes) => {
        write(file, bytes.subarray(0, bytes.length / 2));
        process.kill(process.pid, "SIGKILL");
      };`);
    expect(box.exfmt("format", { env }).status).toBe("SIGKILL");
    expect(box.read("a.ex")).toBe(UNTIDY.repeat(10));
    expect(box.exfmt("format").stderr).toBe("1 of 1 file reformatted.\n");
  });

  test("a file that somebody saves meanwhile is not overwritten", () => {
    const box = sandbox({ "a.ex": UNTIDY });
    const env = box.preloading('fs.fsyncSync = () => fs.writeFileSync("a.ex", "x  =  2\\n");');
    expect(box.exfmt("format", { env })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("it changed while"),
    });
    expect(box.read("a.ex")).toBe("x  =  2\n");
    expect(fs.readdirSync(box.root)).toEqual(["a.ex"]);
  });
});

describe("settling", () => {
  test("goes on where one pass is not enough", () => {
    const input = `run(a, &verify(${"a".repeat(40)}, ${"b".repeat(50)}, c, keys: 1))`;
    const once = format(input);
    expect(format(once)).not.toBe(once);
    expect(sandbox().exfmt("format -", { input }).stdout).toBe(format(once));
  });
});

describe("encodings", () => {
  const CLEAN = 'x = """\né😀\n"""\n';
  const utf16 = Buffer.from(`\ufeff${CLEAN}`, "utf16le");

  test.each([
    ["UTF-8 with a byte-order mark", `\ufeff${CLEAN}`],
    ["UTF-16LE", utf16],
    ["UTF-16BE", Buffer.from(utf16).swap16()],
  ])("%s becomes plain UTF-8", (encoding, content) => {
    const box = sandbox({ "a.ex": content });
    expect(box.exfmt("check").status).toBe(1);
    expect(box.exfmt("format").stderr).toContain(
      `a.ex: note: the encoding changed from ${encoding} to UTF-8`,
    );
    expect(box.read("a.ex")).toBe(CLEAN);
  });

  test("CRLF gives the clean file, but a lone one inside a string is kept", () => {
    const box = sandbox({ "a.ex": CLEAN.replaceAll("\n", "\r\n"), "b.ex": 'x = "a\r\nb"\n' });
    box.exfmt("format");
    expect([box.read("a.ex"), box.read("b.ex")]).toEqual([CLEAN, 'x = "a\r\nb"\n']);
  });

  test.each([
    [
      "invalid UTF-8 (the byte 0xE9)",
      Buffer.concat([Buffer.from('"\ufffd"\n"caf'), Buffer.from([0xe9, 0x22])]),
    ],
    ["invalid UTF-8 (the byte 0xEF)", Buffer.from([0x61, 0x0a, 0xef, 0xbf])],
    ["invalid UTF-16", Buffer.from('\ufeffx\n"\ud800"', "utf16le")],
    ["no-break space", "x\ny\u00a0= 1"],
    ["curly quote", "x\ny = “a”"],
    ["carriage return", "x\ny\rz"],
    ["merge conflict", "x\n<<<<<<< HEAD\ny\n=======\nz\n>>>>>>> main\n"],
  ])("%s is named with its line", (name, content) => {
    const box = sandbox({ "a.ex": content });
    const { status, stderr } = box.exfmt("format");
    expect(status).toBe(2);
    expect(stderr).toMatch(/^a\.ex:2:\d+: error: /);
    expect(stderr).toContain(name);
    expect(fs.readFileSync(box.path("a.ex"))).toEqual(Buffer.from(content));
  });
});
