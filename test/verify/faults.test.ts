import { join } from "node:path";
import { expect, test } from "vitest";
import { faultyExecutable } from "../support/faulty";
import { sandbox } from "../support/sandbox";

/** A formatter that does to the source what the file's comment says. */
const FAULTS = {
  "formatter/format.ts": `export const formatParsed = ({ source: { text } }) =>
    text.includes("restless") ? text + "\\n" : text.replace(/# (.*) -> (.*)\\n[^]*/, (all, a, b) =>
      all.slice(0, all.indexOf("\\n")) + all.slice(all.indexOf("\\n")).replace(a, b));`,
  "skim/index.ts": "export const withSkimmed = () => null;",
};

test("a formatter's fault never reaches the file", async () => {
  const files = {
    "code.ex": "# 1 -> 2\ny = 0\nx = 1\n",
    "comment.ex": "# old -> new\n# old\n",
    "restless.ex": "restless\n",
    "syntax.ex": "# 1 -> (\nx = 1\n",
  };
  const box = sandbox(files);
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), FAULTS);
  const { status, stderr } = box.spawn(process.execPath, [executable, "format", "--no-cache"]);
  expect(status).toBe(2);
  expect(stderr.match(/(?<=formatting ).*(?=\. This is a bug in exfmt)/g)).toEqual([
    "would change its code",
    "would change its comments",
    "still changes it after 10 passes",
    "would give text that does not parse",
  ]);
  expect(stderr.match(/\w+\.ex:\d+/g)).toEqual([
    "code.ex:3",
    "comment.ex:2",
    "restless.ex:1",
    "syntax.ex:2",
  ]);
  expect(Object.keys(files).map(box.read)).toEqual(Object.values(files));
});

test("an error inside the formatter is traced to its expression", async () => {
  const box = sandbox({ "a.ex": "def f do\n  g(1,\n    2.5)\nend\n" });
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), {
    "formatter/literals.ts": "export const formatFloat = (node) => node.missing.field;",
  });
  const { status, stderr } = box.spawn(process.execPath, [executable, "format", "--no-cache"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/a\.ex:3:5: .*formatting fails with .* This is a bug in exfmt/);
});
