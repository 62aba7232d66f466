import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { testCodemod } from "exfmt";
import { expect, test } from "vitest";
import { BUILT_IN } from "../../codemods/index";

test.each(BUILT_IN.map((codemod) => [codemod.name, codemod]))("%s", (_, codemod) => {
  testCodemod(codemod);
  expect(codemod.words.length).toBeGreaterThan(0);
  expect(codemod.reason).toMatch(/\.$/);
  expect(codemod.caution !== undefined).toBe(codemod.safety === "review");
});

test("no name is taken twice, by a codemod or a group", () => {
  const groups = new Set(BUILT_IN.flatMap(({ groups = [] }) => groups));
  const names = [...BUILT_IN.map(({ name }) => name), ...groups];
  expect(names).toEqual([...new Set(names)]);
});

test("the catalogue is current", () => {
  const script = fileURLToPath(new URL("../../scripts/catalogue.mjs", import.meta.url));
  const { status, stderr } = spawnSync(process.execPath, [script, "--check"], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
