// How the group `credo` follows a project's `.credo.exs` and Credo's comments.
import { expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const SOURCE = "a = 1000000\nb = a |> f()\n";
const credo = (settings) => `%{configs: [%{name: "default", ${settings}}]}\n`;

function fixed(files, name = "lib/a.ex") {
  const box = sandbox({ "mix.exs": "", "lib/a.ex": SOURCE, ...files });
  const { status, stderr } = box.exfmt("codemod credo");
  expect(status, stderr).toBe(0);
  return box.read(name);
}

test("with no configuration, Credo's default checks are fixed and no others", () => {
  expect(fixed({})).toBe("a = 1_000_000\nb = a |> f()\n");
});

test("the checks that are enabled are fixed, with their parameters", () => {
  const checks = `checks: %{enabled: [
    {Credo.Check.Readability.SinglePipe, []},
    {Credo.Check.Readability.LargeNumbers, only_greater_than: 2_000_000}
  ]}`;
  expect(fixed({ ".credo.exs": credo(checks), "lib/a.ex": `${SOURCE}c = 3000000\n` })).toBe(
    "a = 1000000\nb = f(a)\nc = 3_000_000\n",
  );
});

test.each([
  'files: %{included: ["lib/"], excluded: [~r"/a\\.ex"]}',
  'checks: [{Credo.Check.Readability.LargeNumbers, files: %{excluded: ["lib/a.ex"]}}]',
])("a file that Credo does not check is left: %s", (settings) => {
  const files = { ".credo.exs": credo(settings), "lib/b.ex": SOURCE };
  expect([fixed(files), fixed(files, "lib/b.ex")]).toEqual([SOURCE, expect.stringContaining("_")]);
});

test.each([
  ["this-file", [false, false, false]],
  ["next-line", [true, false, true]],
  ["previous-line Credo.Check.Readability.LargeNumbers", [false, true, true]],
  ["lines:1 /large/", [true, false, true]],
  ["lines:-1", [false, true, true]],
  ["this-file Credo.Check.Readability.SinglePipe", [true, true, true]],
])("# credo:disable-for-%s", (comment, expected) => {
  const text = fixed({ "lib/a.ex": `1000000\n# credo:disable-for-${comment}\n2000000\n3000000\n` });
  expect(text.match(/^\d.*/gm).map((line) => line.includes("_"))).toEqual(expected);
});

test("a parameter's name goes to the side that most of the project uses", () => {
  const heads = (...parameters) => parameters.map((each) => `def f(${each}), do: a\n`).join("");
  const [before, after] = ["a = %{}", "%{} = a"];
  const among = (usual, rare) =>
    fixed({ "lib/a.ex": heads(rare), "lib/b.ex": heads(usual, usual) });
  expect([among(before, after), among(after, before)]).toEqual([heads(before), heads(after)]);
});

test("a parameter that cannot be evaluated is an error, and nothing is changed", () => {
  const checks =
    "checks: [{Credo.Check.Readability.LargeNumbers, only_greater_than: Limits.most()}]";
  const box = sandbox({ ".credo.exs": credo(checks), "lib/a.ex": SOURCE });
  const { status, stderr } = box.exfmt("codemod credo");
  expect([status, box.read("lib/a.ex")]).toEqual([2, SOURCE]);
  expect(stderr).toMatch(/^\.credo\.exs: error: cannot evaluate the parameter only_greater_than/);
});

test("check follows a change to .credo.exs, whatever the cache holds", () => {
  const box = sandbox({
    ".formatter.exs": '[inputs: "lib/*.ex", exfmt: [codemods: ["credo"]]]',
    "lib/a.ex": "b = a |> f()\n",
    "lib/b.ex": "b\n",
  });
  expect(box.exfmt("check").status).toBe(0);
  box.write({ ".credo.exs": credo("checks: [{Credo.Check.Readability.SinglePipe, []}]") });
  expect(box.exfmt("check")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^lib\/a\.ex:1:\d+: single-pipe: /m),
  });
});
