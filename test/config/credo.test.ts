import { expect, test } from "vitest";
import { checkMatchers, readCredoConfig } from "../../src/config/credo/credo-config";
import { sandbox } from "../support/sandbox";
import { CASES, FILES } from "./credo-cases";

test.each(CASES)("%s", (_, files, expected) => {
  const box = sandbox({ ".git/HEAD": "", ...files });
  const config = readCredoConfig(box.root);
  const actual = config.enabled
    .filter(({ name }) => /\.(Dbg|SinglePipe)$/.test(name))
    .map((check) => [
      check.name.replace("Credo.Check.", ""),
      FILES.filter((file) => checkMatchers(config)(check)(box.path(file))).join(" "),
    ]);
  expect(Object.fromEntries(actual)).toEqual(expected);
});

test("parameters are plain data, and one that cannot be evaluated is named", () => {
  const box = sandbox({
    ".credo.exs": `%{configs: [%{name: "default", strict: true, requires: Mod.call(), checks: %{
      enabled: [
        {My.Check, order: [:a, {Mod.B, 1}], skip: Mod.call(), priority: :low},
        {Credo.Check.Readability.AliasOrder, priority: :high},
        {Credo.Check.Refactor.Apply, []}
      ],
      disabled: [{Credo.Check.Warning.Dbg, []}]
    }}]}`,
  });
  expect(readCredoConfig(box.root)).toMatchObject({
    strict: true,
    enabled: [
      { parameters: { order: ["a", ["Mod.B", 1]] }, unknown: ["skip"], isLowPriority: true },
      { isLowPriority: false },
      { isLowPriority: true },
    ],
    disabled: ["Credo.Check.Warning.Dbg"],
  });
});

test("a check of the wrong shape is an error with its line", () => {
  const box = sandbox({ ".credo.exs": '%{configs: [%{name: "default", checks: [\n  :a]}]}' });
  expect(() => readCredoConfig(box.root)).toThrow(
    expect.objectContaining({
      where: expect.objectContaining({ place: expect.objectContaining({ line: 2 }) }),
    }),
  );
});
