// Writes dist/NAME.cache for the bundle that its argument names. V8 compiles a function when it first
// runs, and the cache keeps only what is compiled, so this checks some varied code first.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SAMPLE = String.raw`defmodule Shop.Cart do
  @moduledoc """
  A cart of #{"items"}, in €.
  """
  use Shop.Model, key: :id
  use Unknown.Library
  alias Shop.{Item, Price}

  # The most that one order may hold.
  @limit 100_000
  @type t :: %__MODULE__{items: [Item.t()], note: String.t() | nil}
  @spec each(t, (Item.t() -> any)) :: :ok when t: var

  def add(%__MODULE__{items: items} = cart, item, opts \\ []) when not is_nil(item) do
    with {:ok, price} <- Price.fetch(item, opts[:currency]),
         true <- price * 1.5 < @limit and item not in items do
      %{cart | items: [item | items]}
    else
      _ -> raise ArgumentError, message: "cannot add #{inspect(item)}"
    end
  end

  def labels(cart, format) do
    cart.items
    |> Enum.map(&format.(&1.name))
    |> Enum.reject(fn
      <<?#, _::binary>> -> true
      name -> name =~ ~r/^\s*$/u
    end)
    |> Enum.zip_with(Stream.cycle(1..9//2), fn name, number ->
      {name, -number, %{"a" => :"b c"}, "a text that is long enough for this tuple to be filled", 1}
    end)
  end
end
`;

/** Enough of a Phoenix application to reach what reads its versions and its dependencies. */
const PROJECT = {
  ".formatter.exs": `locals = [plug: 2]

[
  import_deps: [:ecto, :phoenix],
  plugins: [Phoenix.LiveView.HTMLFormatter],
  inputs: ["**/*.{ex,exs}"],
  locals_without_parens: locals
]
`,
  "model.ex": `defmodule Shop.Model do
  @callback key(term) :: atom
  defmacro __using__(options) do
    quote do
      @behaviour Shop.Model
      import Shop.Model, only: [keys: 1]
      def key(_), do: unquote(options[:key])
    end
  end
end
`,
  "page.ex": `~H"""
<.card :if={@open} title={gettext("Cart")} class={["wide", @lit && "lit"]}>
  <!-- Items -->
  <%= for item <- @items do %>
    <li>{item.name}, <b>{price(item, in: "#{@currency}")}</b>!</li>
  <% end %>
</.card>
"""
`,
  ".tool-versions": "elixir 1.19.5-otp-28\n",
  "mix.exs": `defmodule Shop.MixProject do
  use Mix.Project
  @version "1.0.0"
  def project, do: [app: :shop, version: @version, deps: deps(Mix.env() == :prod)]
  defp deps(_), do: [{:phoenix, "~> 1.8"}, {:core, path: "core"}]
end
`,
  "mix.lock": `%{
  "ecto": {:hex, :ecto, "3.13.5", "0a", [:mix], [], "hexpm", "0b"},
  "phoenix": {:hex, :phoenix, "1.8.7", "0a", [:mix], [{:plug, "~> 1.14", [hex: :plug]}], "hexpm", "0b"},
}
`,
};

/** Each run's exit status and arguments. Before one that is to find something, a line is indented wrongly. */
const FORMATTING_RUNS = [
  [0, "format", "cart.ex"],
  [0, "check"],
  [1, "check", "--reporter", "text"],
  [0, "format"],
];
const OTHER_RUNS = [[0, "search", "Enum.map($a, $b)"]];

const name = process.argv[2];
const { main, codeCache } = createRequire(import.meta.url)("../bin/exfmt.js").load(name);
const folder = mkdtempSync(join(tmpdir(), "exfmt-build-"));
const start = process.cwd();
try {
  writeFileSync(join(folder, "cart.ex"), SAMPLE);
  for (const [file, text] of Object.entries(PROJECT)) writeFileSync(join(folder, file), text);
  process.chdir(folder);
  process.env.EXFMT_CACHE_DIR = join(folder, "cache");
  for (const [status, ...args] of [...FORMATTING_RUNS, ...(name === "cli" ? OTHER_RUNS : [])]) {
    if (status === 1)
      writeFileSync(join(folder, "cart.ex"), SAMPLE.replace("  cart.items", "cart.items"));
    process.argv = [process.execPath, "exfmt", ...args];
    await main();
    if (process.exitCode !== status)
      throw new Error(`exfmt ${args.join(" ")} failed on the sample`);
  }
} finally {
  process.chdir(start);
  rmSync(folder, { recursive: true });
}
writeFileSync(new URL(`../dist/${name}.cache`, import.meta.url), codeCache());
