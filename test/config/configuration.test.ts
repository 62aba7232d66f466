import { describe, expect, test } from "vitest";
import { TIDY, UNTIDY, sandbox } from "../support/sandbox";

const CALLS = "one  1\ntwo  2\n";
const ONE = "one 1\ntwo(2)\n";
const TWO = "one(1)\ntwo 2\n";
const NEITHER = "one(1)\ntwo(2)\n";

const keeping = (name, rest = "") => `[${rest}locals_without_parens: [${name}: 1]]`;
const IMPORTS = '[inputs: "*.ex", import_deps: [:dsl]]';

function formatAs(box, name, options = {}) {
  const { stdout, stderr } = box.exfmt(["format", "--strict", "--stdin-filename", name, "-"], {
    input: CALLS,
    ...options,
  });
  return stdout + stderr;
}

describe("options", () => {
  test("each key reaches the formatter, and unknown ones are ignored", () => {
    const box = sandbox({
      ".formatter.exs":
        "[line_length: 12, force_do_end_blocks: true, migrate_unless: true, colour: :red]",
    });
    expect(box.exfmt("format -", { input: "unless a, do: [aaaa, bbbbb]" }).stdout).toBe(
      "if !a do\n  [\n    aaaa,\n    bbbbb\n  ]\nend\n",
    );
  });

  test.each([
    [
      '[\n  inputs: System.cmd("ls", [])\n]',
      ".formatter.exs:2:11: error: exfmt cannot evaluate System.cmd/2",
    ],
    ["[inputs: ", ".formatter.exs:1:1: error: "],
    [":ok", ".formatter.exs:1:1: error: expected a keyword list, got :ok"],
    ['[line_length: "80"]', 'error: line_length: expected a number of columns, got "80"'],
    ['[import_deps: ["ecto"]]', 'error: import_deps: expected an atom, got "ecto"'],
    ['[inputs: "{lib/a,b}/*.ex"]', "has a { with no }"],
    ["[plugins: [FreedomFormatter]]", "FreedomFormatter contradicts the standard formatter"],
  ])("%j is refused", (content, message) => {
    const box = sandbox({ ".formatter.exs": content, "a.ex": UNTIDY, "b.ex": UNTIDY });
    const { status, stderr } = box.exfmt("format");
    expect(status).toBe(2);
    expect(stderr.split(message)).toHaveLength(2);
    expect(box.read("a.ex")).toBe(UNTIDY);
  });
});

describe("what exfmt lacks is said once, and is an error under --strict", () => {
  test("a dependency", () => {
    const box = sandbox({
      ".formatter.exs": '[inputs: "*.ex", import_deps: [:dsl], subdirectories: ["sub"]]',
      "sub/.formatter.exs": IMPORTS,
      "a.ex": "one  1\ntwo( 2 )\nMod.three 3\n",
      "sub/b.ex": TIDY,
    });
    const { status, stderr } = box.exfmt("format");
    expect([status, stderr.match(/dsl/g)]).toEqual([0, ["dsl"]]);
    expect(box.read("a.ex")).toBe("one 1\ntwo(2)\nMod.three(3)\n");
    expect(box.exfmt("check --strict")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("error: the dependency dsl"),
    });
  });

  test("a plugin", () => {
    const box = sandbox({
      ".formatter.exs": '[inputs: "*.{ex,md}", plugins: [Mark.Down]]',
      "a.ex": 'x  =  ~M"#  a"\n',
      "b.ex": TIDY,
      "c.md": UNTIDY,
    });
    const { status, stderr } = box.exfmt("format");
    expect([status, stderr.match(/Mark\.Down/g)]).toEqual([0, ["Mark.Down"]]);
    expect([box.read("a.ex"), box.read("c.md")]).toEqual(['x = ~M"#  a"\n', UNTIDY]);
    expect(box.exfmt("check --strict").status).toBe(2);
  });
});

describe("each file gets its own project's configuration", () => {
  const REPOSITORY = {
    "one/mix.exs": "",
    "one/.formatter.exs": keeping(
      "one",
      'subdirectories: ["priv/*"], inputs: ["lib/**", "examples/**"], ',
    ),
    "one/lib/a.ex": CALLS,
    "one/lib/unlisted/.formatter.exs": keeping("two"),
    "one/priv/repo/.formatter.exs": keeping("two"),
    "one/examples/demo/mix.exs": "",
    "one/examples/demo/.formatter.exs": keeping("two"),
    "one/examples/demo/a.ex": CALLS,
    "one/tool/mix.exs": "",
    "one/tool/.formatter.exs": keeping("two"),
    "two/mix.exs": "",
    "two/.formatter.exs": keeping("two"),
    "two/lib/a.ex": CALLS,
    "bare/mix.exs": "",
  };

  test.each([
    ["one/lib", "new.ex", ONE],
    ["one/lib", "../../two/lib/new.ex", TWO],
    ["one", "priv/repo/new.exs", TWO],
    ["one", "lib/unlisted/new.ex", ONE],
    ["one", "examples/demo/a.ex", ONE],
    ["one/examples/demo", "a.ex", TWO],
    ["one", "tool/new.ex", TWO],
    ["one", "../bare/new.ex", NEITHER],
    [".", "one/priv/repo/new.exs", TWO],
  ])("from %s, %s", (cwd, name, expected) => {
    expect(formatAs(sandbox(REPOSITORY), name, { cwd })).toBe(expected);
  });

  test("from the top, and one project's bad configuration costs only its own files", () => {
    const box = sandbox({
      ...REPOSITORY,
      "bad/mix.exs": "",
      "bad/.formatter.exs": "self()",
      "bad/a.ex": CALLS,
    });
    expect(box.exfmt("format").status).toBe(2);
    expect(["one/lib/a.ex", "two/lib/a.ex", "bad/a.ex"].map(box.read)).toEqual([ONE, TWO, CALLS]);
  });
});
