import { format } from "exfmt";
import { describe, expect, test } from "vitest";
import { leaves, reports, run, runFormatted } from "./support";

/** Compares with layout left to the formatter. */
function becomes(name, rows) {
  test.each(rows)("%s", (_, before, after) => {
    expect(runFormatted(name, before)).toEqual({ text: format(after), left: [] });
  });
}

describe("case-to-with", () => {
  becomes("case-to-with", [
    [
      "three levels, a pipe, matches between and comments",
      `f(a) |> case do
        # found
        {:ok, x} ->
          y = x + 1
          case g(y) do
            :ok ->
              case h() do
                %{z: z} ->
                  log(z)
                  z
                e -> e
              end
            e -> e
          end
        nil -> nil
        e -> e
      end`,
      `# found
      with {:ok, x} <- f(a),
        y = x + 1,
        :ok <- g(y),
        %{z: z} <- h() do
        log(z)
        z
      end`,
    ],
  ]);
  const inner = "case b do\n{:ok, y} -> y\ne -> e\nend";
  leaves("case-to-with", [
    inner,
    `case a do\nnil -> nil\nx -> ${inner}\nend`,
    `case a do\n{:ok, 0} -> {:ok, 0}\n{:ok, x} -> ${inner}\ne -> e\nend`,
    `case z = a do\n{:ok, x} -> ${inner}\ne -> e\nend`,
    `case a do\n{:ok, x} ->\n${inner}\n:done\ne -> e\nend`,
  ]);
  test("in a file that is not formatted, each step has its own line", () => {
    expect(run("case-to-with", `x  =  case a do\n:ok -> ${inner}\ne -> e\nend`).text).toBe(
      "x  =  with :ok <- a,\n     {:ok, y} <- b do\n  y\nend",
    );
  });
});

describe("happy-path-to-with", () => {
  becomes("happy-path-to-with", [
    [
      "statements before, between and after the checks",
      "happy_path do\na = 1\n{:ok, b} = f(a)\nlog(b)\n@happy {c, d} = b\n%{} = e = g(c)\nh(d)\ne\nend",
      "a = 1\n\nwith {:ok, b} <- f(a),\nlog(b),\n{c, d} = b,\n%{} = e <- g(c) do\nh(d)\ne\nend",
    ],
    [
      "a tag with a guard",
      "happy_path do\n@user u when u != nil = find()\nu\nend",
      "with {:user, u} when u != nil <- {:user, find()} do\nu\nend",
    ],
    [
      "a tag that takes the value's block",
      "happy_path do\n@t {:ok, x} = case m do\nn -> n\nend\nx\nend",
      "with {:t, {:ok, x}} <- {:t, case m do\nn -> n\nend} do\nx\nend",
    ],
    [
      "happy_path! raises as it did",
      "happy_path! do\n{:ok, x} = f()\nx\nend",
      "with {:ok, x} <- f() do\nx\nelse\nerror -> raise CaseClauseError, term: error\nend",
    ],
    [
      "a handler keeps its own variables",
      "happy_path!(else: fail(error) |> halt) do\n{:ok, x} = f()\nx\nend",
      "with {:ok, x} <- f() do\nx\nelse\nerror2 -> fail(error2, error) |> halt\nend",
    ],
    ["nothing to check", "happy_path do\nx = 1\n{y} = x\nelse\n_ -> 0\nend", "x = 1\n{y} = x"],
    [
      "happy_pipe keeps the import",
      "import Happy\nhappy_pipe(a)\nHappy.happy_path(do: b)",
      "import Happy\nhappy_pipe(a)\nb",
    ],
  ]);
  reports("happy-path-to-with", [
    ["import Happy\nhappy_path do\n{a} = b\n{c} = a\nelse\n_ -> 0\nend", "ends in a match"],
    ["happy_path do\n{a} = f(b = 1)\nb\nend", "binds a variable"],
    ["happy_path do\n@tag f()\nb\nend", "not on a match"],
  ]);
  leaves("happy-path-to-with", ["defmodule A do\ndef happy_path(x), do: happy_path(do: x)\nend"]);
});
