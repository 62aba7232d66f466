import { readCode } from "exfmt";
import { describe, expect, test } from "vitest";
import { Workspace } from "../../src/config/workspace";
import { foreignMacroAt } from "../../src/names/foreign-code";
import { isRequired } from "../../src/names/scope";
import { ProjectFacts } from "../../src/project/facts";
import { projectOf } from "../../src/project/view";
import { sandbox } from "../support/sandbox";

const module = (name, body) => `defmodule ${name} do\n${body}\nend\n`;
const using = (name, body) => module(name, `defmacro __using__(opts) do\n${body}\nend`);
const read = (source, files = {}, path = "/app/x.ex") =>
  readCode(source, { path, project: projectOf({ ...files, [path]: source }) });
const lastCall = (code) => code.calls().at(-1);
const scopeAtEnd = (code) => code.scope(lastCall(code).node);
const CART = { "/app/cart.ex": module("Shop.Cart", "def total(c), do: c") };

describe("what a `use` brings in", () => {
  test.each([
    ["use W", using("W", "quote do: import(Shop.Cart)")],
    ["use W", using("W", "code = quote(do: import(Shop.Cart))\n[code, quote(do: :ok)]")],
    ["use W", using("W", "quote do\n alias Shop.Cart\n import Cart, only: [total: 1]\nend")],
    ["use W", using("W", "quote do: use(V)") + using("V", "quote do: (use(W); import(Shop.Cart))")],
    ["use W", module("W", "use ExUnit.CaseTemplate\nusing do\n quote do: import(Shop.Cart)\nend")],
    ["use W, :a", using("W", "case opts do\n:a -> quote do: import(Shop.Cart)\n_ -> f()\nend")],
    [
      "use W, :html",
      module(
        "W",
        `defmacro __using__(which), do: apply(__MODULE__, which, [])
        def html, do: quote(do: unquote(helpers()))
        defp helpers, do: quote(do: import(Shop.Cart))`,
      ),
    ],
  ])("%s %#", (use, web) => {
    const code = read(module("Page", `${use}\ntotal(1)`), { ...CART, "/app/w.ex": web });
    expect([lastCall(code).module, scopeAtEnd(code).hiddenBy]).toEqual(["Shop.Cart", null]);
  });

  test("a clause for another atom gives nothing", () => {
    const web = module(
      "W",
      "defmacro __using__(:a), do: quote(do: import(Shop.Cart))\ndefmacro __using__(_), do: nil",
    );
    expect(lastCall(read("use W, :b\ntotal(1)", { ...CART, "/w.ex": web })).module).toBe(null);
  });

  test("`__MODULE__` is the module that has the `use`", () => {
    const files = {
      "/w.ex": using("W", "quote do\n alias __MODULE__\n alias __MODULE__.Row\nend"),
    };
    expect([...scopeAtEnd(read(module("A.Page", "use W\nf()"), files)).aliases]).toEqual([
      ["Page", "A.Page"],
      ["Row", "A.Page.Row"],
    ]);
  });

  test.each(["quote do: import(unquote(opts[:m]))", "Builder.code(opts)"])("%s is unread", (body) =>
    expect(scopeAtEnd(read("use W\nf()", { "/w.ex": using("W", body) })).hiddenBy).toBe("`use W`"),
  );

  test.each([
    ["use Phoenix.Controller\nhalt(conn)", "Plug.Conn"],
    ["use Phoenix.LiveView\nassign(socket, a: 1)", "Phoenix.Component"],
    ["use Phoenix.Component\ndef f, do: 1", "Kernel"],
    [module("Repo", "use Ecto.Repo\nall(q)"), "Repo"],
    ["import Ecto.Changeset\ncast(a, b, c)", "Ecto.Changeset"],
  ])("the tables know %j", (source, owner) =>
    expect(lastCall(readCode(source)).module).toBe(owner),
  );

  test.each([
    ["", false],
    ["require Logger", true],
    ["import Logger", true],
    ["use W", true],
  ])("after %j, Logger is required: %s", (line, answer) => {
    const code = read(`${line}\nf()`, { "/w.ex": using("W", "quote do: require(Logger)") });
    expect(isRequired(scopeAtEnd(code), "Logger")).toBe(answer);
  });
});

describe("what a module exports", () => {
  const exportsOf = (body) => read(module("Shop", body)).exports("Shop");

  test("its macros are told from its functions", () => {
    const found = exportsOf(
      "def a(x \\\\ 1), do: x\ndefp b, do: 1\ndefguard c(x) when x\nuse Agent",
    );
    expect([...found.all]).toEqual(["a/0", "a/1", "c/1", "child_spec/1"]);
    expect([[...found.macros], found.isComplete]).toEqual([["c/1"], true]);
  });

  test.each(["use Factory", "def unquote(name)(), do: 1", "@before_compile H", "Record.f(:a)"])(
    "%s may define more",
    (statement) => expect(exportsOf(statement).isComplete).toBe(false),
  );

  test("a module that no alias can spell has none", () =>
    expect(read("").exports("a(")).toBe(null));

  test("the tables have the common modules, and no others", () => {
    expect([...readCode("").exports("Integer").macros]).toEqual(["is_even/1", "is_odd/1"]);
    expect(readCode("").exports("Ecto.Query").macros).toContain("from/2");
    expect(readCode("").exports("Tesla")).toBe(null);
  });
});

describe("a template has the scope of its module", () => {
  test.each([
    ["/w/live/page_live.html.heex", "/w/live/page_live.ex", "W.PageLive", ""],
    ["/w/pages/home.html.heex", "/w/html.ex", "W.HTML", 'embed_templates "pages/*"'],
    ["/w/templates/admin/user/a.html.heex", "/w/views/admin/user_view.ex", "W.Admin.UserView", ""],
  ])("%s", (template, path, name, line) => {
    const files = {
      ...CART,
      "/w/views/user_view.ex": module("W.UserView", "alias Other.Cart"),
      [path]: module(name, `alias Shop.Cart\n${line}\nuse Phoenix.Component`),
      [template]: "{Cart.total(1)}",
    };
    const code = read(files[template], files, template);
    expect([lastCall(code).module, scopeAtEnd(code).module]).toEqual(["Shop.Cart", name]);
    const host = read(files[path], files, path);
    expect(host.embeddedTemplates(lastCall(host).node)).toEqual([
      { path: template, text: files[template] },
    ]);
  });
});

describe("on disk", () => {
  const FILES = {
    "mix.exs": module("P", 'def project, do: [deps: [{:kit, "~> 1.0"}, {:gone, "~> 1.0"}]]'),
    "deps/kit/lib/odd.ex": using("Kit", "quote do: import(Kit)\nend\ndef tool(a) do\n a"),
    "lib/any.ex": CART["/app/cart.ex"],
  };
  const codeIn = (source, overlays = {}) => {
    const box = sandbox(FILES);
    const file = new Workspace({ cwd: box.path(".") }).fileAt("lib/a.ex");
    const contents = Object.entries(overlays).map(([name, text]) => ({
      path: box.path(name),
      content: Buffer.from(text),
    }));
    return readCode(source, new ProjectFacts([file.path], contents).settingsFor(file));
  };

  test("a dependency's source and the files outside the run are read", () => {
    expect(lastCall(codeIn("use Kit\ntool(1)")).module).toBe("Kit");
    expect(codeIn("").sourceOf("Shop.Cart")).toBe(FILES["lib/any.ex"]);
    expect(lastCall(codeIn("import Shop.Cart\ntotal(1)")).module).toBe("Shop.Cart");
  });

  test("an overlay stands in for its file", () => {
    const overlays = { "lib/any.ex": module("Shop.Cart", "def sum(c), do: c") };
    expect([...codeIn("", overlays).exports("Shop.Cart").all]).toEqual(["sum/1"]);
  });

  test.each([
    ["use Gone", "Shop.Cart.total/1", 0],
    ["use Gone, helpers: Shop.Cart", "Shop.Cart.total/1", 1],
    ["use Gone", "Gone.Tools.total/1", 1],
    ["use Stranger", "Shop.Cart.total/1", 1],
  ])("%s may hide %s in %i places", (use, target, count) =>
    expect(codeIn(`${use}\ntotal(1)`).doubtfulCalls(target)).toHaveLength(count),
  );
});

test.each([
  ["import Ecto.Query\nfrom p in P, where: is_nil(x)", "Ecto.Query.from"],
  ["from p in P, where: p.a == ^f(x)", null],
  ["from p in f(x), where: p.a", null],
  ["q |> Ecto.Query.where([p], x)", "Ecto.Query.where"],
  ["f(x) |> Ecto.Query.where([p], p.a)", null],
  ["Ecto.Query.where(f(x), [p], p.a)", null],
  ["Ecto.Query.dynamic(x)", "Ecto.Query.dynamic"],
  ["Enum.filter(a, x)", null],
  ["select(form, :a, x)", null],
  ["q |> select([p], x)", "Ecto.Query.select"],
  ["quote do: from(p in P, where: unquote(f(x)))", null],
  ["defn f(a), do: x", "defn"],
  ["use Ash.Resource\nexpr(x)", "Ash.Expr.expr"],
  ["require M\nM.reads(1, x)", "M.reads/2"],
  ["import M\nreads(x, 1)", null],
  ["import M\nmatches(f(x))", "M.matches/1"],
  ["import M\nreads 1 do\n x\nend", "M.reads/2"],
  ["import N\nhands do\n x\nend", null],
  ["import M\nwraps do\n x\nend", null],
])("the macro around x in %j is %s", (source, macro) => {
  const macros = `defmacro reads(a, b), do: quote(do: {unquote(a), unquote(Macro.to_string(b))})
    defmacro matches({name, _, _}), do: name
    defmacro wraps(do: block), do: quote(bind_quoted: [b: block], do: b)`;
  const code = read(source, {
    "/m.ex": module("M", macros) + module("N", "defmacro hands(b), do: f(b)"),
  });
  const x = code.nodes("variable").find(({ form }) => form === "x");
  expect(foreignMacroAt(code.site(x))?.macro ?? null).toBe(macro);
});

test("a call with unquote_splicing has no known arity", () => {
  const code = readCode("import Enum\nquote do: count(unquote_splicing(args))");
  expect(code.calls("Enum.count").map(({ arity, args }) => [arity, args.length])).toEqual([
    [null, 1],
  ]);
  expect(code.calls("Enum.count/1")).toEqual([]);
});
