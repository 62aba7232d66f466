import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { EXECUTABLE, UNTIDY, sandbox } from "../support/sandbox";

const ONE_GIGABYTE = { env: { NODE_OPTIONS: "--max-old-space-size=1024" } };
const nested = (depth) => `${"f(".repeat(depth)}1${")".repeat(depth)}`;
const withoutLayout = (text) => text.replace(/\s/g, "");

test.each([
  ["200 levels of calls", nested(200)],
  ["200 levels of blocks", `${"if a do\n".repeat(200)}1${"\nend".repeat(200)}`],
  ["20,000 pipe steps", `a${" |> f(1)".repeat(20_000)}`],
  ["5,000 <>", `a${' <> "b"'.repeat(5000)}`],
  ["a list of 200,000", `[${"1,".repeat(199_999)}1]`],
  ["30,000 comments", "# note\nf( 1 )\n".repeat(30_000)],
  ["a file of 16 MB", `x  =  "${"a".repeat(16 * 1024 * 1024 - 8)}"`],
])("%s can be formatted", (_, source) => {
  const box = sandbox({ "a.ex": source });
  expect(box.exfmt("format a.ex", ONE_GIGABYTE)).toEqual({
    status: 0,
    stdout: "",
    stderr: "1 of 1 file reformatted.\n",
  });
  expect(withoutLayout(box.read("a.ex")) === withoutLayout(source)).toBe(true);
});

test("deeper nesting is refused, with a short excerpt", () => {
  const { status, stderr } = sandbox({ "a.ex": nested(50_000) }).exfmt("format");
  expect(status).toBe(2);
  expect(stderr).toMatch(/^a\.ex:1:\d+: error: this is nested more than 500 levels deep/);
  expect(stderr.length).toBeLessThan(1000);
});

test("a stack that runs out all the same is a refusal too", () => {
  const box = sandbox({ "a.ex": nested(490) });
  const { status, stderr } = box.spawn(process.execPath, [
    "--stack-size=120",
    EXECUTABLE,
    "format",
  ]);
  expect([status, stderr]).toEqual([2, "a.ex: error: this is nested too deeply for exfmt\n"]);
});

test("a larger file is refused, and so is endless input", () => {
  const box = sandbox({ "a.ex": "" });
  truncateSync(box.path("a.ex"), 16 * 1024 * 1024 + 1);
  const message = "error: this is larger than 16 MB, which is exfmt's limit\n";
  expect(box.exfmt("format")).toEqual({ status: 2, stdout: "", stderr: `a.ex: ${message}` });
  const piped = box.spawn("sh", ["-c", 'yes | "$0" "$1" format -', process.execPath, EXECUTABLE]);
  expect(piped).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a huge file that exhausts the heap is an error for that file alone", () => {
  const source = `[${"1,".repeat(1_500_000)}1]`;
  const box = sandbox({ "a.ex": source, "b.ex": UNTIDY });
  const { status, stderr } = box.exfmt("format", {
    env: { NODE_OPTIONS: "--max-old-space-size=64" },
  });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^a\.ex: error: .*out of memory\n1 of 2 files reformatted/);
  expect(box.read("a.ex") === source).toBe(true);
});
