import { appendFileSync, chmodSync, existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sandbox } from "../support/sandbox";

const module = (name, body = "") => `defmodule ${name} do\n${body && `  ${body}\n`}end\n`;
const SHOP = {
  "mix.exs": module("Shop.MixProject"),
  ".formatter.exs": '[inputs: ["mix.exs", "{config,lib,test}/**/*.{ex,exs,heex}"]]\n',
  "config/config.exs": "import Config\nconfig(:shop, Shop.Cart, [])\n",
  "lib/shop/cart.ex": module("Shop.Cart", '@doc "See Shop.Cart.total/1."\n  def total(c), do: c'),
  "lib/shop/cart/item.ex": module("Shop.Cart.Item", "def f, do: Shop.Cart.total(1)"),
};
const MOVE = "rename Shop.Cart Shop.Basket --move";

/** Every file with its content. */
function snapshot(box) {
  const names = box.spawn("find", [".", "-type", "f", "-not", "-path", "./.git/*"]).stdout;
  return Object.fromEntries(
    names
      .trim()
      .split("\n")
      .map((name) => [name.slice(2), box.read(name)]),
  );
}

test("a function is renamed, and what is left is listed", () => {
  const box = sandbox({
    ...SHOP,
    "priv/seeds.exs": "Shop.Cart.total(1)\n",
    "README.md": "\n`Cart.total/1`",
  });
  const { status, stdout, stderr } = box.exfmt("rename Shop.Cart.total/1 sum");
  expect([status, stdout]).toEqual([0, ""]);
  expect(box.read("lib/shop/cart/item.ex")).toContain("Shop.Cart.sum(1)");
  expect(stderr).toMatch(/^lib\/shop\/cart.ex:2:18: .*text mentions Shop.Cart.total\/1$/m);
  expect(stderr).toMatch(/^priv\/seeds.exs: .*needs the rename too/m);
  expect(stderr).toMatch(/^README.md:2:2: .*mentions/m);

  expect(box.exfmt("rename Shop.Cart.total/1 sum .").status).toBe(0);
  expect(box.read("priv/seeds.exs")).toBe("Shop.Cart.sum(1)\n");
  expect(box.exfmt("rename Shop.Cart.total/1 sum --check").status).toBe(0);
});

test("a name that holds the old one is given once, on any thread", () => {
  const box = sandbox(SHOP);
  expect(box.exfmt("rename Shop.Cart Shop.Cart.Old --move --jobs 2").status).toBe(0);
  expect(box.read("lib/shop/cart/old/item.ex")).toBe(
    module("Shop.Cart.Old.Item", "def f, do: Shop.Cart.Old.total(1)"),
  );
});

describe("--move", () => {
  const WEB = {
    ...SHOP,
    "lib/web/live/page_live.ex": module("Web.PageLive"),
    "lib/web/live/page_live.html.heex": "<p>page</p>\n",
    "lib/web/components/layouts.ex": module("Web.Layouts", 'embed_templates("layouts/*")'),
    "lib/web/components/layouts/app.html.heex": "<Web.Layouts.flash />\n",
    "test/web/page_test.exs": module("Web.PageTest"),
  };

  test("moves the nested modules too, and leaves no empty folder", () => {
    const box = sandbox(SHOP);
    const { stderr } = box.exfmt(MOVE);
    expect(
      Object.keys(snapshot(box))
        .filter((name) => name.startsWith("lib"))
        .sort(),
    ).toEqual(["lib/shop/basket.ex", "lib/shop/basket/item.ex"]);
    expect(existsSync(box.path("lib/shop/cart"))).toBe(false);
    expect(box.read("config/config.exs")).toContain("Shop.Basket");
    expect(stderr).toMatch(/^lib\/shop\/basket.ex:2:13: .*text mentions/m);
  });

  test.each([
    [
      "Web.PageLive Web.HomeLive",
      ["lib/web/live/home_live.ex", "lib/web/live/home_live.html.heex"],
    ],
    ["Web.Layouts UI.HTMLFrames", ["lib/ui/html_frames.ex", "lib/ui/layouts/app.html.heex"]],
    [
      "Web Site",
      [
        "lib/site/components/layouts.ex",
        "lib/site/components/layouts/app.html.heex",
        "lib/site/live/page_live.ex",
        "lib/site/live/page_live.html.heex",
        "test/site/page_test.exs",
      ],
    ],
    ["Shop.MixProject Shop.Project", []],
  ])("%s", (names, added) => {
    const box = sandbox(WEB);
    expect(box.exfmt(`rename ${names} --move`).status).toBe(0);
    expect(
      Object.keys(snapshot(box))
        .filter((name) => !(name in WEB))
        .sort(),
    ).toEqual(added);
  });

  test.each([".", "app é"])("--dry-run gives git the same result, in %s", (cwd) => {
    const files = Object.fromEntries(
      Object.entries(WEB).map(([name, text]) => [`${cwd}/${name}`, text]),
    );
    const [patched, written] = [sandbox(files), sandbox(files)];
    patched.git("init -q");
    for (const command of ["rename Web Site --move", MOVE]) {
      const before = snapshot(patched);
      const { status, stdout } = patched.exfmt(`${command} --check`, { cwd });
      expect([status, snapshot(patched)]).toEqual([1, before]);
      patched.git("apply", { cwd, input: stdout });
      written.exfmt(command, { cwd });
      expect(snapshot(patched)).toEqual(snapshot(written));
    }
  });

  test("the reporters tell of each move", () => {
    const box = sandbox(SHOP);
    expect(
      JSON.parse(box.exfmt(`${MOVE} --dry-run --reporter json`).stdout).changes,
    ).toContainEqual(
      expect.objectContaining({
        path: "lib/shop/cart.ex",
        message: "would be moved to lib/shop/basket.ex",
        movedTo: "lib/shop/basket.ex",
      }),
    );
    expect(box.exfmt(`${MOVE} --check --reporter github`).stdout).toMatch(
      /^::error file=lib\/shop\/cart.ex,.*would be moved to lib\/shop\/basket.ex$/m,
    );
  });

  test("without it, a template that would be lost is named", () => {
    expect(sandbox(WEB).exfmt("rename Web.PageLive Web.HomeLive").stderr).toMatch(
      /page_live.html.heex: .* as home_live/,
    );
  });
});

describe("nothing is changed", () => {
  test.each([
    [
      { "priv/basket.exs": module("Shop.Basket") },
      /^priv\/basket.exs:1:11: error: the name Shop.Basket is taken/,
    ],
    [{ "lib/shop/basket.ex": module("Other") }, /cannot move to lib\/shop\/basket.ex/],
    [{ "lib/broken.ex": "Shop.Cart.total(" }, /^lib\/broken.ex:1:\d+: error/m],
    [{ "lib/shop/basket": "a file where a folder must go" }, /item.ex: error: cannot move/],
  ])("with %o", (files, error) => {
    const box = sandbox({ ...SHOP, ...files });
    const { status, stderr } = box.exfmt(MOVE);
    expect([status, snapshot(box)]).toEqual([2, { ...SHOP, ...files }]);
    expect(stderr).toMatch(error);
    expect(stderr).toContain("Nothing was changed.");
  });

  test("if a file is not text", () => {
    const box = sandbox({ ...SHOP, "lib/odd.ex": Buffer.from([0xff, 0x41]) });
    const { status, stderr } = box.exfmt(MOVE);
    expect([status, box.read("lib/shop/cart.ex")]).toEqual([2, SHOP["lib/shop/cart.ex"]]);
    expect(stderr).toContain("invalid UTF-8");
  });

  test("if the last file is read-only", () => {
    const box = sandbox(SHOP);
    chmodSync(box.path("lib/shop/cart/item.ex"), 0o444);
    expect([box.exfmt(MOVE).status, snapshot(box)]).toEqual([2, SHOP]);
  });

  test.each([
    ["Shop.Cart.total sum", "arity"],
    ["total/1 sum", "names neither"],
    ["Shop.Cart.total/1 Sum", "not a name"],
    ["Shop.Cart.total/1 end", "not a name"],
    ["Shop.Cart.total/1 Other.sum", "keeps its module"],
    ["Shop.Cart.total/1 sum --move", "for modules"],
    ["Shop.Cart basket", "not a module's name"],
    ["Shop.Cart Shop.Cart", "already"],
  ])("for %s", (words, error) =>
    expect(sandbox(SHOP).exfmt(`rename ${words}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(error),
    }),
  );
});

describe("--interactive", () => {
  test.each(["y\ny\ny\ny\n", "y\na\n"])("%j makes the whole rename", (input) => {
    const [asked, plain] = [sandbox(SHOP), sandbox(SHOP)];
    expect(asked.exfmt(`${MOVE} --interactive`, { input }).status).toBe(0);
    plain.exfmt(MOVE);
    expect(snapshot(asked)).toEqual(snapshot(plain));
    expect(asked.read("lib/shop/basket.ex")).toContain("Shop.Basket");
  });

  test.each(["y\nn\na\n", "y\nq\n", "y\n"])("%j makes none of it", (input) => {
    const box = sandbox(SHOP);
    const { status, stderr } = box.exfmt(`${MOVE} --interactive`, { input });
    expect([status, snapshot(box)]).toEqual([0, SHOP]);
    expect(stderr.match(/cancels every change/g)).toHaveLength(2);
    expect(stderr).toContain("Nothing was changed.");
  });
});

test.each(["--staged", "--since HEAD"])("%s must select all that needs the rename", (flag) => {
  const box = sandbox(SHOP);
  const rename = () => box.exfmt(`rename Shop.Cart.total/1 sum ${flag}`);
  box.git("init -q");
  box.git("add .");
  box.git("commit -q -m first");
  expect(rename()).toMatchObject({ status: 2, stderr: expect.stringContaining("selects no file") });

  const touch = (name) => {
    appendFileSync(box.path(name), "\n# edited\n");
    box.git(`add ${name}`);
  };
  touch("lib/shop/cart.ex");
  const before = snapshot(box);
  const { status, stderr } = rename();
  expect([status, snapshot(box)]).toEqual([2, before]);
  expect(stderr).toMatch(/^lib\/shop\/cart\/item.ex: error: .* leaves it out$/m);

  touch("lib/shop/cart/item.ex");
  expect(rename().status).toBe(0);
  expect(box.read("lib/shop/cart.ex")).toContain("def sum(c)");
  expect(box.read("lib/shop/cart/item.ex")).toContain("Shop.Cart.sum(1)");
});

test("only rename looks into doctests, and into those of a Markdown file", () => {
  const example = "iex> Shop.Cart.total(1)\n";
  const box = sandbox({
    ...SHOP,
    "lib/a.ex": module("A", `@moduledoc """\n  ${example}  """`),
    "test/a_test.exs": module("ATest", 'doctest_file("pages/a.md")'),
    "pages/a.md": example,
  });
  expect(box.exfmt(["search", "Shop.Cart.total($x)", "lib/a.ex"]).stdout).toBe("");
  expect(box.exfmt(["rewrite", "Shop.Cart.total($x)", "$x", "lib/a.ex"]).status).toBe(0);
  expect(box.read("lib/a.ex")).toContain(example);
  expect(box.exfmt("rename Shop.Cart.total/1 sum lib --dry-run").stderr).toMatch(
    /^pages\/a.md: .*needs the rename too/m,
  );
  expect(box.exfmt("rename Shop.Cart.total/1 sum").status).toBe(0);
  expect(box.read("pages/a.md")).toBe("iex> Shop.Cart.sum(1)\n");
  expect(box.read("lib/a.ex")).toContain("iex> Shop.Cart.sum(1)");
});

test("an umbrella is renamed from its top, and one app is told of the others", () => {
  const box = sandbox({
    "mix.exs": module("Top", 'def project, do: [apps_path: "apps"]'),
    ".formatter.exs": '[inputs: ["mix.exs"], subdirectories: ["apps/*"]]\n',
    ...Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`apps/shop/${name}`, text])),
    "apps/web/mix.exs": module("Web.MixProject"),
    "apps/web/.formatter.exs": SHOP[".formatter.exs"],
    "apps/web/lib/web.ex": "Shop.Cart.total(1)\n",
  });
  expect(box.exfmt(`${MOVE} --dry-run`, { cwd: "apps/shop" }).stderr).toMatch(
    /^\.\.\/web\/lib\/web.ex: .*needs the rename too/m,
  );
  expect(box.exfmt(MOVE).status).toBe(0);
  expect(box.read("apps/web/lib/web.ex")).toBe("Shop.Basket.total(1)\n");
  expect(box.read("apps/shop/lib/shop/basket.ex")).toContain("defmodule Shop.Basket");
});

test("--complete refuses while a file outside the run needs the rename", () => {
  const files = { ...SHOP, "priv/seeds.exs": "Shop.Cart.total(1)\n" };
  const box = sandbox(files);
  const { status, stderr } = box.exfmt("rename Shop.Cart.total/1 sum --complete");
  expect([status, snapshot(box)]).toEqual([2, files]);
  expect(stderr).toMatch(/^priv\/seeds.exs: error: /m);
  expect(box.exfmt("rename Shop.Cart.total/1 sum . --complete").status).toBe(0);
});
