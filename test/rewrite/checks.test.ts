import { describe, expect, test } from "vitest";
import { CHECKED, REQUIRED, inModule, marked, project } from "./checks.cases";
import { edit, rewriting } from "./support";

describe("a change is made where it is right, and left and reported elsewhere", () => {
  test.each(CHECKED)("%s => %s in %j", (pattern, replacement, source, ...reasons) => {
    const { text, left } = rewriting(pattern, replacement, marked(inModule(source), 1), {
      project,
    });
    expect(text).toBe(marked(inModule(source), 2));
    expect(left.map(({ message }) => message)).toEqual(
      reasons.map((reason) => expect.stringContaining(reason)),
    );
  });
});

describe("a new call of a macro gets its require", () => {
  test.each(REQUIRED)("%j", (source) => {
    const { text, left } = rewriting("IO.puts($m)", "Logger.info($m)", marked(source, 1));
    expect([text, left]).toEqual([marked(source, 2), []]);
  });

  test("unless the old code is a macro of that module too", () => {
    const { text } = rewriting(
      "Logger.info($m)",
      "Logger.debug($m)",
      "Logger.info(1)\n2 |> Logger.info()",
    );
    expect(text).toBe("Logger.debug(1)\n2 |> Logger.debug()");
  });

  test("also for the code in a ~H sigil", () => {
    const source = 'defmodule A do\n  def f(assigns), do: ~H"{odd(@a)}"\nend\n';
    expect(rewriting("odd($n)", "Integer.is_odd($n)", source).text).toBe(
      source.replace("\n", "\n  require Integer\n\n").replace("odd(@", "Integer.is_odd(@"),
    );
  });

  test.each([
    ["{IO.puts(1)}", "a.heex", "no place here for `require Logger`"],
    ["apply(IO, :puts, [1])", "a.ex", "`apply` cannot call"],
    ["defdelegate puts(m), to: IO", "a.ex", "`defdelegate` cannot call"],
  ])("or %s is left", (source, path, reason) => {
    const { text, left } = rewriting("IO.puts($m)", "Logger.info($m)", source, { path });
    expect([text, left[0].message]).toEqual([source, expect.stringContaining(reason)]);
  });
});

test("the :let of a component is a pattern", () => {
  const source = "<.f :let={%{}} a={«%{}→Map.new()»}></.f>";
  const { text, left } = rewriting("%{}", "Map.new()", marked(source, 1), { path: "a.heex" });
  expect([text, left.length]).toEqual([marked(source, 2), 1]);
});

test("a codemod that is written for queries may change them", () => {
  const source = "import Ecto.Query\nfrom(u in U, where: is_nil(u.a))";
  const run = (file) => file.calls("Kernel.is_nil").forEach((call) => file.replace(call, true));
  expect(edit(source, run)).toBe(source);
  expect(edit(source, run, {}, { editsInside: ["from"] })).toContain("where: true");
});

test("the warning about a change that is left goes with it", () => {
  const source = "def f(a) when length(hd(a)) > 0, do: 1\nlength([])";
  expect(rewriting("length($x)", "Enum.count($x, $x)", source).warnings).toEqual([]);
});
