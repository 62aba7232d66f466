import { join } from "node:path";
import { expect, test } from "vitest";
import { faultyExecutable } from "../support/faulty";
import { sandbox } from "../support/sandbox";

test("a fault of the template formatter never reaches the file", async () => {
  const box = sandbox({
    "page.heex": "<p>a</p>\n",
    ".formatter.exs": '[inputs: "*.heex", plugins: [Phoenix.LiveView.HTMLFormatter]]',
  });
  const executable = await faultyExecutable(join(box.home, "faulty.cjs"), {
    "heex/format.ts": 'export const formatTemplate = (text) => text.replace("a", "b");',
  });
  const { status, stderr } = box.spawn(process.execPath, [executable, "format"]);
  expect(status).toBe(2);
  expect(stderr).toContain("would change its content. This is a bug in exfmt");
  expect(box.read("page.heex")).toBe("<p>a</p>\n");
});
