import { join } from "node:path";
import { expect, test } from "vitest";
import { faultyExecutable } from "../support/faulty";
import { sandbox } from "../support/sandbox";

test("a fault of the template formatter never reaches the file", async () => {
  const box = sandbox({
    "page.heex": "\n<p>a</p>\n",
    ".formatter.exs": '[inputs: "*.heex", plugins: [Phoenix.LiveView.HTMLFormatter]]',
  });
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), {
    "heex/format.ts": 'export const layOut = ({ source }) => source.text.replace("a", "b");',
  });
  const { status, stderr } = box.spawn(process.execPath, [executable, "format"]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/page\.heex:2:4: .*would change its content\. This is a bug in exfmt/);
  expect(box.read("page.heex")).toBe("\n<p>a</p>\n");
});
