import { cpSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const readme = readFileSync(new URL("../../README.md", import.meta.url), "utf8");
const sessions = Array.from(readme.matchAll(/^```diff\n\$ exfmt (.*)\n([^]*?)^```$/gm), (match) =>
  match.slice(1),
);

test("the README shows a check and a codemod", () => {
  expect(sessions.map(([command]) => command.split(" ")[0])).toEqual(["check", "codemod"]);
});

test.each(sessions)("exfmt %s gives the diff in the README", (command, diff) => {
  const project = sandbox();
  cpSync(new URL("../../examples/shop", import.meta.url), project.root, { recursive: true });
  // Prettier drops the space that marks an empty line of context.
  expect(project.exfmt(command).stdout.replace(/^ $/gm, "")).toBe(diff.replace(/^ $/gm, ""));
});
