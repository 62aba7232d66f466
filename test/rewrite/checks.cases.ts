/**
 * `«a→b»` is text before and after. Each source is the body of a module, so that
 * checks.slow.test.ts can compile every result.
 */
import { projectOf } from "../../src/project/view";

export const MACROS = `defmodule Shop.Macros do
  defmacro size_of({name, _, _}), do: name
  defmacro logged(code), do: quote(do: unquote(code))
  defguard small(n) when n < 10
  def large(n), do: n > 10
end
`;

export const marked = (source, side) => source.replace(/«(.*?)→(.*?)»/gs, `$${side}`);
export const inModule = (body, name = "Sample") => `defmodule ${name} do\n${body}\nend`;

export const project = projectOf({ "/macros.ex": MACROS });

const EMPTY = ["length($l) == 0", "Enum.empty?($l)"];
const NEW_MAP = ["%{}", "Map.new()"];
const NIL = ["is_nil($x)", "$x == nil"];
const SMALL = "$n < 10";

/** The pattern, the replacement, the source, and words from each report. */
export const CHECKED = [
  [...EMPTY, "def f(a) when length(a) == 0, do: «length(a) == 0→Enum.empty?(a)»", "in a guard"],
  [...EMPTY, "defguard is_none(a) when length(a) == 0", "Enum.empty?/1 is not allowed in a guard"],
  [
    ...EMPTY,
    "def f(a), do: for(b when length(b) == 0 <- a, «length(b) == 0→Enum.empty?(b)», do: b)",
    "guard",
  ],
  [...EMPTY, "def f, do: fn a, b when length(a) == 0 -> b end", "guard"],
  [...EMPTY, "defmacro none(a), do: quote(do: length(unquote(a)) == 0)", "may be used in a guard"],
  [
    ...EMPTY,
    "defmacro m(a), do: quote(do: inspect(«length(unquote(a)) == 0→Enum.empty?(unquote(a))»))",
  ],
  ["length($l) == 0", "$l == []", "def f(a) when «length(a) == 0→a == []», do: 1"],
  ["$a and $b", "$a && $b", "def f(a) when a and a, do: «a and a→a && a»", "`&&` is not allowed"],
  ["$a == :a", "$a in [:a]", "def f(a) when «a == :a→a in [:a]», do: 1"],
  ["$a == $b", "$a in $b", "def f(a, b) when a == b, do: 1", "`in` is not allowed"],
  ["hd($a)", "$a |> List.first()", "def f(a) when hd(a), do: 1", "List.first/1"],
  ["elem($a, 0)", "$a.key", "def f(a) when «elem(a, 0)→a.key», do: 1"],
  ["elem($a, 0)", "$a[:key]", "def f(a) when elem(a, 0), do: 1", "guard"],
  [SMALL, "Other.small($n)", "def f(a) when a < 10, do: 1", "not known to be allowed"],
  [SMALL, "Shop.Macros.large($n)", "def f(a) when a < 10, do: 1", "is not allowed"],
  [
    SMALL,
    "Shop.Macros.small($n)",
    "«→require Shop.Macros\n\n»def f(a) when «a < 10→Shop.Macros.small(a)», do: 1",
  ],
  [
    "is_atom($n)",
    "mine($n)",
    "defguardp mine(n) when n\ndef f(a) when «is_atom(a)→mine(a)», do: 1",
  ],
  ["is_atom($n)", "mine($n)", "def mine(n), do: n\ndef f(a) when is_atom(a), do: 1", "`mine`"],
  [
    ...NEW_MAP,
    "def f(%{}, a \\\\ «%{}→Map.new()»), do: a",
    "Map.new/0 is not allowed in a pattern",
  ],
  [...NEW_MAP, "def f(a), do: {match?(%{}, a), %{} = «%{}→Map.new()»}", "pattern", "pattern"],
  [...NEW_MAP, "@spec f :: %{}\ndef f, do: «%{}→Map.new()»", "in a typespec"],
  ["%{}", "map()", "@type t :: [«%{}→map()»]"],
  ["String.t()", "binary()", "@type t :: [«String.t()→binary()»]"],
  ["%URI{}", "URI.t()", "@type t :: [«%URI{}→URI.t()»]"],
  [":a", '"a"', '@type t :: :a\ndef f(«:a→"a"»), do: 1', "typespec"],
  [":a", '"a#{1}"', "def f(:a), do: 1", "interpolation"],
  ["$a == $b", "match?($b, $a)", "def f(a), do: {«a == 1→match?(1, a)», a == hd(a)}", "`hd`"],
  ["match?($p, $a)", "$a == $p", "def f(a), do: {«match?(1, a)→a == 1», match?({_}, a)}", "`_`"],
  ["[]", "List.wrap(nil)", "import List, only: []\ndef f, do: «[]→List.wrap(nil)»", "in `import`"],
  [
    "Enum.count($x, $f)",
    "g($x, $f)",
    "def f(a), do: quote(do: Enum.count(unquote_splicing(a)))",
    "unquote_splicing",
  ],
  [
    "$a and $b",
    "$a && $b",
    "def f(a, b), do: quote(do: unquote(a) and unquote(b))",
    "may be used in a guard",
  ],
  [
    ...NIL,
    'defmacro m(a), do: quote(do: is_nil(unquote(a)) or fragment("a"))',
    "may be put in an Ecto query",
  ],
  [
    ...NIL,
    "import Ecto.Query\ndefmacro m(a), do: quote(do: is_nil(unquote(a)))",
    "may be put in an Ecto query",
  ],
  ["Enum.count($x)", "length($x)", "def f, do: &«Enum.count→length»/1"],
  ["8", "2 * 4", "def f(<<a::size(«8→2 * 4»)>>), do: a"],
  [
    ...NIL,
    'import Ecto.Query\ndef f(a), do: from(u in "u", where: is_nil(u.a) and ^«is_nil(a)→(a == nil)»)',
    "Ecto.Query.from, which has a language",
  ],
  [...NIL, "import Ecto.Query\ndef f(q), do: q |> where([u], is_nil(u.a))", "Ecto.Query.where"],
  [...NIL, "# needs Nx\ndefn f(a), do: is_nil(a)", "defn"],
  [...NIL, "# needs Ash\ndef f, do: expr(is_nil(a))", "expr"],
  ["Old", "New", 'import Ecto.Query\ndef f, do: from(u in "u", join: o in «Old→New», on: true)'],
  [
    ...NIL,
    "import Shop.Macros\ndef f(a), do: {size_of(is_nil(a)), logged(«is_nil(a)→a == nil»)}",
    "Shop.Macros.size_of/1, which reads its tree",
  ],
  [
    "Enum.count($x)",
    "length($x)",
    "def f(a), do: quote(do: {Enum.count(unquote_splicing(a)), «Enum.count→length»(unquote(a))})",
    "unquote_splicing",
  ],
  ["A.f($$$a)", "A.g($$$a)", "def f(a), do: quote(do: A.«f→g»(unquote_splicing(a)))"],
];

const CALL = "«IO.puts→Logger.info»";

/** For `IO.puts($m)` to `Logger.info($m)`. */
export const REQUIRED = [
  `defmodule A do\n«→  require Logger\n\n»  # Why.\n  def f, do: ${CALL}("a")\n  def g, do: ${CALL}("b")\nend\n`,
  `defmodule B do\n  @moduledoc false\n\n«→  require Logger\n\n»  @doc "f"\n  def f, do: ${CALL}("a")\nend\n`,
  `defmodule C do\n  import List\n«→  require Logger\n»\n  def f(a), do: a |> first() |> ${CALL}()\nend\n`,
  `defmodule D do\n  require Logger\n  def f, do: ${CALL}("a")\nend\n`,
  `defmodule E do\n  defmodule F do\n«→    require Logger\n\n»    def f, do: &${CALL}/1\n  end\nend\n`,
  `defmodule G do\n  defmacro m do\n    quote do\n«→      require Logger\n\n»      ${CALL}("a")\n    end\n  end\nend\n`,
  `defmodule H do\n  require Logger\n  def f, do: Logger.info("a")\n  defmacro m do\n    quote do\n«→      require Logger\n\n»      ${CALL}("a")\n    end\n  end\nend\n`,
  `defmodule I do\n«→  require Logger\n\n»  def f, do: ${CALL}("a")\n  defmacro m do\n    quote do\n«→      require Logger\n\n»      ${CALL}("a")\n    end\n  end\nend\n`,
  `defmodule J do\n  require Logger\n  defmacro m do\n    quote do\n      require Logger\n      ${CALL}("a")\n    end\n  end\nend\n`,
  `#!/usr/bin/env elixir\n«→require Logger\n\n»_ = fn -> ${CALL}("a") end\n`,
];
