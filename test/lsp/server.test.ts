import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { TIDY, UNTIDY } from "../support/sandbox";
import { connect, range } from "./client";

const LIVE_VIEW = { ".formatter.exs": "[plugins: [Phoenix.LiveView.HTMLFormatter]]\n" };

describe("formatting", () => {
  test("gives the smallest edits, placed rightly past emoji", async () => {
    const { open } = await connect();
    expect(await open("a.ex", 'f "😀👩‍👩‍👧",1\nok\n').edits()).toEqual([
      { range: range(0, 1, 0, 2), newText: "(" },
      { range: range(0, 15), newText: " " },
      { range: range(0, 16), newText: ")" },
    ]);
    expect(await open("b.ex", TIDY).edits()).toEqual([]);
  });

  test("gives the command line's bytes, but leaves a byte-order mark to the editor", async () => {
    const { open } = await connect();
    expect(await open("a.ex", "a  = 1\r\n\r\n\r\nb").formatted()).toBe("a = 1\n\nb\n");
    expect(await open("b.ex", `\ufeff${UNTIDY}`).formatted()).toBe(`\ufeff${TIDY}`);
    expect(await open("mix.lock", UNTIDY).formatted()).toBe(UNTIDY);
    expect(await open("c.ex", "x  = (\n").edits()).toEqual([]);
  });

  test("follows each change to the configuration, and to a dependency's", async () => {
    const { open, write, path, logs } = await connect({ "mix.exs": "" });
    const document = open("lib/a b.ex", "plug [:a,  :b]\n");
    expect(await document.formatted()).toBe("plug([:a, :b])\n");
    write({ ".formatter.exs": "[line_length: 10]" });
    expect(await document.formatted()).toBe("plug([\n  :a,\n  :b\n])\n");
    write({ ".formatter.exs": "[line_length: 90]" });
    expect(await document.formatted()).toBe("plug([:a, :b])\n");

    write({ ".formatter.exs": "[import_deps: [:plug]]" });
    expect(await document.formatted()).toBe("plug [:a, :b]\n");
    expect(logs).toEqual([expect.stringContaining("dependency plug is not on disk")]);
    write({ "deps/plug/.formatter.exs": "[]" });
    expect(await document.formatted()).toBe("plug([:a, :b])\n");
    write({ "deps/plug/.formatter.exs": "[export: [locals_without_parens: [plug: 1]]]" });
    expect(await document.formatted()).toBe("plug [:a, :b]\n");

    write({ ".formatter.exs": "[\n" });
    await expect(document.edits()).rejects.toThrow(/\.formatter\.exs:\d+:\d+: /);
    fs.rmSync(path(".formatter.exs"));
    expect(await document.formatted()).toBe("plug([:a, :b])\n");
  });

  test("takes templates where the project has LiveView's plugin", async () => {
    const { open, write } = await connect(LIVE_VIEW);
    const template = open("a.html.heex", "<p  >{ @a }</p>\n", "heex");
    expect(await template.formatted()).toBe("<p>{@a}</p>\n");
    expect(await open("a.ex", '~H"""\n<p  >a</p>\n"""\n').formatted()).toBe(
      '~H"""\n<p>a</p>\n"""\n',
    );
    expect(await open("untitled:1", "<br   />", "phoenix-heex").formatted()).toBe("<br />\n");
    expect(await open("untitled:2", UNTIDY).formatted()).toBe(TIDY);
    const list = open("b.heex", "<p  >a</p>\n<p  >b</p>\n", "heex");
    expect(await list.formatted(range(1, 0))).toBe("<p  >a</p>\n<p>b</p>\n");
    write({ ".formatter.exs": "[]" });
    expect(await template.edits()).toEqual([]);
  });

  test("keeps to a range", async () => {
    const { open } = await connect();
    const document = open(
      "a.ex",
      "defmodule A do\ndef a,  do: 1\ndef b,  do: 2\ndef c,  do: 3\nend",
    );
    expect(await document.formatted(range(2, 0, 3, 0))).toBe(
      "defmodule A do\ndef a,  do: 1\n  def b, do: 2\ndef c,  do: 3\nend",
    );
  });
});

describe("syntax errors", () => {
  test("come and go as one types", async () => {
    const { open } = await connect({ ".formatter.exs": "broken(" });
    const document = open("a.ex", '["😀", 1]\n');
    expect(await document.diagnostics).toEqual([]);
    expect(await document.type(range(0, 8, 0, 9), ")")).toMatchObject([
      { severity: 1, source: "exfmt", relatedInformation: [{ location: { uri: document.uri } }] },
    ]);
    expect(await document.type(range(0, 8, 0, 9), " oops]")).toMatchObject([
      { range: range(0, 9, 0, 13) },
    ]);
    expect(await document.close()).toEqual([]);
  });

  test("are found in templates", async () => {
    const { open } = await connect(LIVE_VIEW);
    const [template, sigil] = [
      open("a.heex", "<p>\n😀{a b: }</p>\n", "heex"),
      open("a.ex", 'x = 1\n\n~H"""\n</p>\n"""\n'),
    ];
    expect(await template.diagnostics).toMatchObject([{ range: { start: { line: 1 } } }]);
    expect(await sigil.diagnostics).toMatchObject([{ range: { start: { line: 3 } } }]);
  });
});

test("codemods are quick fixes, for one place or for all", async () => {
  const { open } = await connect();
  const text = (a, b) => `{"😀",  String.${a}(a)}\n\nb |> String.${b}()\n`;
  const [old, fixed] = ["to_atom", "to_existing_atom"];
  const document = open("a.ex", text(old, old));
  const title = "Turns String.to_atom into String.to_existing_atom (may change behaviour)";
  expect(await document.fixes(range(0, 0))).toEqual([
    [title, text(fixed, old)],
    [`${title}, in the whole file`, text(fixed, fixed)],
  ]);
  expect(await document.fixes(range(1, 0))).toEqual([]);
  expect(await document.fixes(range(0, 0), ["source"])).toEqual([]);
  expect(await open("b.ex", "String.to_atom(").fixes(range(0, 0))).toEqual([]);
  expect(await open("c.heex", "<p>{String.to_atom(@a)}</p>\n").fixes(range(0, 0))).toEqual([
    [title, "<p>{String.to_existing_atom(@a)}</p>\n"],
  ]);
});

test("the server exits when told to, and when its client goes away", async () => {
  const [polite, abrupt] = [await connect(), await connect()];
  await polite.connection.sendRequest("shutdown");
  await polite.connection.sendNotification("exit");
  abrupt.server.stdin.end();
  expect([await polite.exited, await abrupt.exited]).toEqual([0, 1]);
});
