import { expect, test } from "vitest";
import { repository } from "../hook/support";

const configured = (plugins) => `[plugins: [${plugins}], inputs: ["lib/*"]]\n`;

test("--strict does not pass a file that only a plugin could format", () => {
  const box = repository({ ".formatter.exs": configured("Surface.Formatter.Plugin") });
  box.write({ "lib/page.sface": "<p  >a</p>\n", "notes.txt": "a\n" });
  box.git("add lib notes.txt");
  for (const scope of ["lib/page.sface", "--staged", "--since HEAD"]) {
    const { status, stderr } = box.exfmt(`check --strict ${scope}`);
    expect([status, stderr], scope).toEqual([2, expect.stringContaining("--mix runs it")]);
  }
  expect(box.exfmt("check --staged")).toMatchObject({ status: 0, stderr: "" });

  box.write({ ".formatter.exs": configured("Phoenix.LiveView.HTMLFormatter") });
  expect(box.exfmt("check --strict --staged")).toMatchObject({ status: 0, stderr: "" });
});
