import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Workspace } from "../../src/config/workspace";
import { prepareRename, rename } from "../../src/lsp/rename";
import { connect } from "../lsp/client";
import { sandbox } from "../support/sandbox";
import { module } from "./support";

const SHOP = {
  "mix.exs": module("Shop.MixProject"),
  "lib/shop/cart.ex": module("Shop.Cart", "def total(c), do: c"),
  "lib/shop/user.ex": "Shop.Cart.total(1)\n",
  "test/shop/cart_test.exs": module("Shop.CartTest"),
};
const side = (text, which) => text.replace(/«([^|»]*)\|([^»]*)»/g, `$${which}`);

/** `‸` is the cursor, in a buffer that is not saved. */
function editing(marked) {
  const box = sandbox(SHOP);
  const workspace = new Workspace({ cwd: box.root });
  const file = workspace.fileAt("lib/a.ex");
  const text = side(marked, 1);
  const document = TextDocument.create("file:///a.ex", "elixir", 1, text.replace("‸", ""));
  const position = document.positionAt(text.indexOf("‸"));
  const editor = {
    open: new Map([[file.path, document]]),
    fileAt: (path) => workspace.fileAt(path),
  };
  return {
    placeholder: () => prepareRename(document, file, position, editor)?.placeholder,
    async renamed(newName) {
      const { edit } = await rename(document, file, { position, newName }, editor);
      return TextDocument.applyEdits(document, edit.changes[document.uri]);
    },
  };
}

test.each([
  ["def f(‸«a|new»), do: {«a|new», fn a -> a end}\ndef g(a), do: a"],
  ['a = 1\n«a|new» = a + 1\n"#{«a|new»‸}"\n^«a|new» = 2'],
  ["def f(‸«binary|new»), do: <<«binary|new»::binary, 1::size(«binary|new»)>>"],
  ["‸«p|new» = 1\nfrom(p in P, where: p.a == ^«p|new»)"],
  [module("A", '‸@«a|new» 1\ndef f(a), do: {@«a|new», a, ~H"{@a}"}\ndefmodule B do\n@a 2\nend')],
  [module("A", "Module.register_attribute(__MODULE__, :«a|new», [])\ndef f, do: @‸«a|new»")],
  [module("A", "@spec ‸«f|new»() :: 1\ndefp «f|new», do: 1\ndef g, do: «f|new»()")],
  [module("A", "def «f|new»(a) when a, do: &‸«f|new»/1")],
  [module("A", "def ‸«f|new»(a) when a, do: 1")],
  ["alias Shop.Cart\nc |> Cart.«total|new»‸()"],
  ['import Shop.Cart\n~H"<.‸«total|new» />"'],
])("%j", async (marked) => {
  expect(await editing(marked).renamed("new")).toBe(side(marked, 2).replace("‸", ""));
});

test.each([
  ["alias Shop.Cart\n‸Cart.total(1)", "Shop.Cart"],
  ['scope "/", Shop do\nforward "/", ‸Cart\nend', "Shop.Cart"],
  ['scope "/", Shop do\nget "/", Cart, :‸total\nend', "total"],
  ['"te‸xt"', undefined],
  [":‸atom", undefined],
])("%j offers %s", (marked, name) => expect(editing(marked).placeholder()).toBe(name));

test.each([
  ["def f(‸a, b), do: a + b", "b", "confused"],
  ["b = 1\nfn ‸a -> a + b end", "b", "confused"],
  ["‸a = 1", "A", "not a name"],
  ['def f(‸assigns), do: ~H"a"', "b", "~H"],
  ['def f(‸a), do: ~H"{a}"', "b", "a template here uses a"],
  ["def f(‸a), do: binding()", "b", "binding()"],
  ['get "/:id" do\n‸id\nend', "b", "no pattern here binds"],
  [module("A", '@‸doc "a"'), "b", "has a meaning"],
  [module("A", "@‸a 1\n@b 2"), "b", "already"],
  [module("A", "use Dep\n@‸a 1"), "b", "a `use` may"],
  ["Enum.‸map(a, b)", "b", "does not define Enum"],
  [module("A", "use GenServer\ndef ‸init(a), do: a"), "b", "a callback of GenServer"],
])("%j to %s is refused", (marked, name, reason) =>
  expect(editing(marked).renamed(name)).rejects.toThrow(reason),
);

describe("over the protocol", () => {
  const capabilities = {
    textDocument: { rename: { prepareSupport: true } },
    workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  };
  const position = { line: 1, character: 6 };

  test("a module takes its files along, and unsaved buffers count", async () => {
    const editor = await connect(SHOP, { capabilities });
    const uriOf = (name) => pathToFileURL(editor.path(name)).href;
    const messages = [];
    editor.connection.onNotification("window/showMessage", (each) => void messages.push(each));
    expect(editor.offers.renameProvider).toEqual({ prepareProvider: true });
    const user = editor.open("lib/shop/user.ex", "# Shop.Cart\nShop.Cart.new()\n");
    const fresh = editor.open("lib/fresh.ex", "%Shop.Cart{}\n");
    expect((await user.ask("prepareRename", { position })).placeholder).toBe("Shop.Cart");

    const { documentChanges } = await user.ask("rename", { position, newName: "Bag" });
    const changeOf = (uri) => documentChanges.find((each) => each.textDocument?.uri === uri);
    expect(user.applied(changeOf(user.uri).edits)).toBe("# Shop.Cart\nShop.Bag.new()\n");
    expect(fresh.applied(changeOf(fresh.uri).edits)).toBe("%Shop.Bag{}\n");
    expect(changeOf(user.uri).textDocument.version).toBe(1);
    expect(changeOf(uriOf("lib/shop/cart.ex")).textDocument.version).toBe(null);
    expect(documentChanges.slice(-2)).toEqual(
      ["lib/shop/cart.ex", "test/shop/cart_test.exs"].map((name) => ({
        kind: "rename",
        oldUri: uriOf(name),
        newUri: uriOf(name.replace("cart", "bag")),
      })),
    );
    expect(messages[0].message).toContain("user.ex:1:3: text mentions Shop.Cart");
    expect(editor.read("lib/shop/cart.ex")).toBe(SHOP["lib/shop/cart.ex"]);
  });

  test("a client with no file operations gets edits alone, and a refusal has its reason", async () => {
    const editor = await connect(SHOP);
    expect(editor.offers.renameProvider).toBe(true);
    const user = editor.open("lib/shop/user.ex", "\nShop.Cart.new()\n");
    const edit = await user.ask("rename", { position, newName: "Shop.Bag" });
    expect([Object.keys(edit), Object.keys(edit.changes).length]).toEqual([["changes"], 2]);
    await expect(user.ask("rename", { position, newName: "CartTest" })).rejects.toThrow(
      /cart_test.exs:1:11: the name Shop.CartTest is taken/,
    );
  });
});
