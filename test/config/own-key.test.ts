import { describe, expect, test } from "vitest";
import { settingsOf } from "./settings-of";

const withKey = (key, rest = "") => ({
  ".formatter.exs": `[\n  exfmt: [\n    ${key}\n  ]${rest}\n]`,
});

test("each entry reaches the settings, and texts keep their places", () => {
  const key = `elixir_style: "1.18", live_view_style: "1.1.33", doctests: true, markdown: true,
    codemods: ["credo",
      "Logger.warn"],
    rules: [[pattern: "a($x)", message: "no"],
      [pattern: "b()", replace: "c()"]]`;
  const at = (text, line, column) => ({ text, place: { line, column } });
  expect(settingsOf(withKey(key))).toMatchObject({
    options: {
      elixirStyle: "1.18",
      liveViewStyle: "1.1.33",
      doctests: true,
      fencesIn: [".md", ".livemd"],
    },
    codemods: [at("credo", 4, 16), at("Logger.warn", 5, 7)],
    rules: [
      { pattern: at("a($x)", 6, 23), message: "no" },
      { pattern: at("b()", 7, 17), replace: at("c()", 7, 33) },
    ],
  });
});

test.each([
  ["doctest: true", "3:5: exfmt: there is no key doctest; did you mean doctests?"],
  ["colour: true", "3:5: exfmt: there is no key colour; the keys are elixir_style, live_view"],
  ["elixir_style: 1.18", "3:19: exfmt: elixir_style: expected a version in quotes"],
  ['live_view_style: "~> 1.0"', "3:22: exfmt: live_view_style: expected a version in quotes"],
  ["markdown: :yes", "3:15: exfmt: markdown: expected true or false, got :yes"],
  ["markdown: true,\nmarkdown: false", "4:1: exfmt: the key markdown is given twice"],
  ['codemods: "credo"', '3:15: exfmt: codemods: expected a list, got "credo"'],
  ['codemods: ["a", :b]', "3:21: exfmt: codemods: expected a string, got :b"],
  ['codemods: ["a"] ++ [:b]', "3:15: exfmt: codemods: expected a string, got :b"],
  ["codemods: names()", "3:15: exfmt cannot evaluate names/0"],
  ['rules: [pattern: "a"]', "3:13: exfmt: rules: expected a keyword list"],
  ['rules: [[message: "a"]]', "3:13: exfmt: rules: this rule has no pattern"],
  ['rules: [[pattern: "a"]]', "3:13: exfmt: rules: this rule needs message, replace or both"],
  ['rules: [[pattern: " ", message: "a"]]', "3:23: exfmt: rules: pattern: this string is empty"],
  ['rules: [[pattern: "a", replacement: "b"]]', "3:28: exfmt: rules: there is no key replacement"],
])("%s is an error, with --mix too", (key, message) => {
  for (const mix of [false, true])
    expect(() => settingsOf(withKey(key), { mix })).toThrow(`.formatter.exs:${message}`);
});

test("a mistake in another file is placed there", () => {
  const files = {
    ".formatter.exs": '{key, _} = Code.eval_file("team.exs")\n[exfmt: key]',
    "team.exs": "\n[doctests: 1]",
  };
  expect(() => settingsOf(files)).toThrow("team.exs:2:12: exfmt: doctests: expected true");
});

describe("subdirectories inherit each entry that they do not give", () => {
  const files = {
    ...withKey('elixir_style: "1.17", codemods: ["a"]', ', subdirectories: ["apps/*"]'),
    "mix.exs": "",
    "apps/web/mix.exs": "",
    "apps/web/.formatter.exs": '[exfmt: [codemods: []], subdirectories: ["priv"]]',
    "apps/web/priv/.formatter.exs": "[]",
    "tool/mix.exs": "",
    "tool/.formatter.exs": "[]",
  };

  test.each([
    [".", "apps/web/priv/a.exs"],
    ["apps/web", "priv/a.exs"],
    ["apps/web/priv", "a.exs"],
  ])("from %s", (cwd, file) => {
    expect(settingsOf(files, { cwd, file })).toMatchObject({
      options: { elixirStyle: "1.17" },
      codemods: [],
    });
  });

  test("but a project that is not listed does not", () => {
    expect(settingsOf(files, { file: "tool/a.ex" }).codemods).toEqual([]);
  });
});

describe("a value that cannot be evaluated", () => {
  test.each([
    "[line_length: 70, other: Mod.call()]",
    "[line_length: 70, export: [locals_without_parens: Mod.call()]]",
    "Mod.start()\n[x | _] = y = Mod.call()\n[other: [x, y], line_length: 70]",
    "base = [other: Mod.call()]\nKeyword.put(base, :line_length, 70)",
  ])("is harmless in %j", (source) => {
    expect(settingsOf({ ".formatter.exs": source }).options.lineLength).toBe(70);
  });

  test.each([
    "width = 70\nwidth = Mod.call()\n[line_length: width]",
    "[locals_without_parens: [plug: Mod.call()]]",
    "o = [a: Mod.call()]\n[line_length: if(o[:a], do: 1, else: 2)]",
    "o = [a: Mod.call()]\n[line_length: if(o == [a: 1], do: 1, else: 2)]",
    "[line_length: case([a: Mod.call()]) do [a: [_]] -> 1; _ -> 2 end]",
    "[line_length: [a: Mod.call()] |> Keyword.values() |> List.flatten() |> length()]",
    "[line_length: 70] ++ Mod.call()",
    'System.put_env("W", Mod.call())\n[line_length: 70]',
  ])("is an error in %j, and with --mix leaves the files to mix", (source) => {
    expect(() => settingsOf({ ".formatter.exs": source })).toThrow("exfmt cannot evaluate");
    if (/^System|\+\+/.test(source)) return;
    expect(settingsOf({ ".formatter.exs": source }, { mix: true }).missing).toEqual([
      { kind: "configuration", name: expect.stringContaining("Mod.call/0") },
    ]);
  });
});
