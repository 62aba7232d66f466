import { describe } from "vitest";
import { leaves, reports, rewrites } from "./support";

const GROUP = "deprecations";

describe("renames", () => {
  rewrites(GROUP, [
    ['import Logger, only: [warn: 1]\nwarn "a"', 'import Logger, only: [warning: 1]\nwarning "a"'],
    ["x |> Enum.uniq(f) |> Enum.uniq()", "x |> Enum.uniq_by(f) |> Enum.uniq()"],
    ["&Map.size/1", "&map_size/1"],
    ["x |> Map.size", "x |> map_size"],
    ["apply(Map, :size, [m])", "apply(Kernel, :map_size, [m])"],
    ["defdelegate size(m), to: Map", "defdelegate size(m), to: Kernel, as: :map_size"],
    ["import Inspect.Algebra\nfold_doc(a, f)", "import Inspect.Algebra\nfold(a, f)"],
    [
      "import Kernel, except: [length: 1]\nKeyword.size(k)",
      "import Kernel, except: [length: 1]\nKernel.length(k)",
    ],
    ["x |> to_char_list", "x |> to_charlist"],
    ['~H"<p>{String.strip(@a)}</p>"', '~H"<p>{String.trim(@a)}</p>"'],
  ]);
  reports(GROUP, [
    ["Float.to_char_list(x, decimals: 2)", ":erlang.float_to_list/2"],
    ["apply(Exception, :exception?, [e])", "macro"],
  ]);
  leaves(GROUP, ["alias Shop.Logger\nLogger.warn(x)", "@spec f(Map.size(a)) :: b"]);
});

describe("other arguments", () => {
  rewrites(GROUP, [
    ["&Enum.chunk/2", "&Enum.chunk_every(&1, &2, &2, :discard)"],
    ["Enum.chunk(x, 2, 1, nil)", "Enum.chunk_every(x, 2, 1, :discard)"],
    ["apply(Enum, :chunk, [x, @n])", "apply(Enum, :chunk_every, [x, @n, @n, :discard])"],
    ["&Code.ensure_compiled?/1", "&match?({:module, _}, Code.ensure_compiled(&1))"],
    [
      "m |> f() |> Code.ensure_compiled?() |> g()",
      "match?({:module, _}, Code.ensure_compiled(m |> f())) |> g()",
    ],
    ["x |> Regex.regex?()", "x |> is_struct(Regex)"],
    ["apply(Regex, :regex?, [x])", "is_struct(x, Regex)"],
    ["self() |> Logger.disable", "self() |> Logger.put_process_level(:none)"],
    ["t |> Tuple.append(1)", "t |> Tuple.insert_at(tuple_size(t), 1)"],
    ['String.strip(s, ?")', 'String.trim(s, "\\"")'],
    ["s |> String.rstrip(?\\n)", 's |> String.trim_trailing("\\n")'],
    ["String.rjust(s, 2, ?0)", 'String.pad_leading(s, 2, "0")'],
    ["p |> File.stream!(modes, :line)", "p |> File.stream!(:line, modes)"],
    ["File.cp_r!(a, b, &ask/2)", "File.cp_r!(a, b, on_conflict: &ask/2)"],
    ["IO.read(:all)", 'with :eof <- IO.read(:eof), do: ""'],
    ["d |> IO.binread(:all) |> f()", 'with(:eof <- d |> IO.binread(:eof), do: "") |> f()'],
    ["t |> DateTime.to_unix(:milli_seconds)", "t |> DateTime.to_unix(:millisecond)"],
    ["Enum.filter_map(xs, f, &A.b/1)", "for item <- xs, f.(item), do: A.b(item)"],
    ["Enum.filter_map(xs, fn a -> a > b end, fn b -> b + 1 end)", "for a <- xs, a > b, do: a + 1"],
  ]);
  reports(GROUP, [
    ["defdelegate chunk(e, n), to: Enum", "chunk_every"],
    ["String.strip(s, char)", "<<char::utf8>>"],
    ["List.zip([{1, 2}, [3]])", "tuple"],
    ["Enum.filter_map(xs, pick(), f)", "for item"],
    ["Enum.filter_map(xs, fn x -> y = f(x) end, fn x -> y end)", "for item"],
  ]);
  leaves(GROUP, [
    "File.stream!(p, 2048, modes)",
    "File.cp(a, b, options)",
    "IO.read(:all, :line)",
    ":erlang.system_time(:seconds)",
    "DateTime.add(:seconds, 1)",
  ]);
});

describe("Bitwise and Config", () => {
  rewrites(GROUP, [
    ["use Bitwise\na + b ^^^ ~~~c", "import Bitwise\nbxor(a + b, bnot(c))"],
    [
      "use Bitwise, only_operators: true\na ^^^ b",
      "import Bitwise, except: [band: 2, bnot: 1, bor: 2, bsl: 2, bsr: 2, bxor: 2]\nBitwise.bxor(a, b)",
    ],
    [
      "use Bitwise, skip_operators: true",
      "import Bitwise, only: [band: 2, bnot: 1, bor: 2, bsl: 2, bsr: 2, bxor: 2]",
    ],
    [
      'use Mix.Config\nimport_config "#{Mix.env}.exs"',
      'import Config\nimport_config "#{Mix.env}.exs"',
    ],
  ]);
  reports(GROUP, [
    ["use Bitwise, options", "import Bitwise"],
    ["use Mix.Config\nimport_config path", "wildcard"],
  ]);
  leaves(GROUP, ["import Nx.Defn.Kernel\na ^^^ b"]);
});

describe("ranges", () => {
  rewrites(GROUP, [
    ["def f(a..b = r), do: a..b", "def f(a..b//_ = r), do: a..b"],
    ["match?(0.._, r)", "match?(0.._//_, r)"],
    ["def f(9..1), do: 1", "def f(9..1//-1), do: 1"],
    ["x in 9..-1", "x in 9..-1//-1"],
    ["9..1 |> f()", "9..1//-1 |> f()"],
    ["s |> String.slice(n + 1..-1)", "s |> String.slice(n + 1..-1//1)"],
    ["Enum.slice(x, 1..-1//-1)", "Enum.slice(x, 1..-1//1)"],
    ["Enum.slice(3..1, 0..1)", "Enum.slice(3..1//-1, 0..1)"],
  ]);
  reports(GROUP, [["def f(x, n) when x in 1..n, do: 1", "//1"]]);
  leaves(GROUP, ["@type t :: a..b", "Enum.slice(x, -3..-1)", "def f(@a..@b), do: 1"]);
  leaves("descending-range", ["Enum.slice(x, 1..-1)"]);
});

describe("sizes", () => {
  rewrites(GROUP, [
    ["<<n::size(n)>> = b", "<<n::size(^n)>> = b"],
    ["<<a::n*8, n>> = b", "<<a::^n*8, n>> = b"],
    ["<<a::size(m.n)>> = b", "<<a::size((^m).n)>> = b"],
    ["<<^n, a::size(n), b::size(n)>> = c", "<<^n, a::size(^n), b::size(^n)>> = c"],
    ["for <<a::size(n), b <- c>>, do: a", "for <<a::size(^n), b <- c>>, do: a"],
  ]);
  reports(GROUP, [["<<header(), a::size(n)>> = b", "macro"]]);
  leaves(GROUP, [
    "<<a::size(n)>>",
    "<<n::8, <<a::size(n)>> >> = b",
    "<<n>> <> <<a::size(n)>> = b",
    "<<a::size(@n), b::size(^n), c::size(unquote(n))>> = d",
    "for <<n, a::size(n) <- b>>, do: a",
  ]);
});

describe("sigils and negations", () => {
  rewrites(GROUP, [
    ["  x = '''\n  a\n   \"b\"\n  '''", '  x = ~c"""\n  a\n   "b"\n  """'],
    ["'a\\'b\\\\' ++ '\\#{'", '~c"a\'b\\\\" ++ ~c"\\#{"'],
    ["'#{f('a')}'", '~c"#{f(~c"a")}"'],
    ["''", '~c""'],
    ["~R(a/b\\))i", "~r(a/b\\))i"],
    ["def f(a) when not a in [1] and b, do: 1", "def f(a) when a not in [1] and b, do: 1"],
    ["not (a) in (b)", "a not in b"],
    ["unless a in b, do: 1", "if a not in b, do: 1"],
    ["unless a not in b, do: 1", "if a in b, do: 1"],
    ["unless not a in b, do: 1", "if a in b, do: 1"],
    ["unless is_nil(a), do: 1", "if not is_nil(a), do: 1"],
    ["unless a > b, do: 1", "if not (a > b), do: 1"],
    ["unless a || b, do: 1", "if !(a || b), do: 1"],
    ["unless !a, do: 1", "if a, do: 1"],
    ["a |> unless(do: 1)", "a |> Kernel.!() |> if(do: 1)"],
    ["a |> f() |> unless(do: 1)", "a |> f() |> Kernel.!() |> if(do: 1)"],
  ]);
  leaves(GROUP, [
    "a not in b",
    "(a) not in b",
    "not(a in b)",
    "['a b': 1]",
    "import Kernel, except: [unless: 2]\nunless a, do: 1",
  ]);
});

describe("what is only reported", () => {
  reports(GROUP, [
    ["use GenEvent", "GenServer"],
    ["@type t :: HashDict.t()", "Map"],
    ["use Supervisor\nworker(A, [])", "child specifications"],
  ]);
  leaves(GROUP, ["alias Shop.Set\nSet.new()", "defmodule Set do\n  %Set{}\nend", "MapSet.new()"]);
});

describe("what would mean something else", () => {
  const withoutOperator = (body) => `import Kernel, except: [!=: 2]\n${body}`;
  rewrites("unless", [
    [withoutOperator("unless(a == b, do: 1)"), withoutOperator("if(!(a == b), do: 1)")],
  ]);
  reports("Enum.filter_map", [["Enum.filter_map(xs, fn x -> [into: x] end, & &1)", "use `for"]]);
});
