/** Rows as in checks.cases.ts, by what they show. */
const OPTION = "Map.new($q, prefix: $p, $$$rest)";
const REJECT = ["Enum.reject($xs, $f)", "Enum.filter($xs, fn x -> !$f.(x) end)"];

export const MIGRATIONS = {
  "one keyword among others": [
    [
      "Map.new($$$rest, old: $v)",
      "Map.new($$$rest, new: $v)",
      "def f(q), do: Map.new(q, a: 1, «old→new»: 2, z: 3)",
    ],
    [
      OPTION,
      "Map.new($q, schema: $p, $$$rest)",
      "def f(q), do: Map.new(q, a: 1,  «prefix→schema»: 2, z: 3)",
    ],
    [
      OPTION,
      "Map.new($q, schema: $p, $$$rest)",
      "def f(q), do: q |> Map.new([«prefix→schema»: 2])",
    ],
    [
      OPTION,
      "Map.new($q, prefix: $p, log: false, $$$rest)",
      "def f(q), do: Map.new(q, a: 1, prefix: 2«→, log: false»)",
    ],
    [
      OPTION,
      "Map.new($q, $$$rest)",
      "def f(q), do: {Map.new(q, «prefix: 2, →»a: 1), Map.new(q«, prefix: 2→»)}",
    ],
    [
      OPTION,
      "Map.put($q, $p, $$$rest, z: 1)",
      "def f(q), do: Map.«new(q, a: 1, prefix: 2→put(q, 2, a: 1, z: 1»)",
    ],
    [OPTION, "Map.put($q, $p, [$$$rest])", "def f(q), do: Map.«new(q, prefix: 2→put(q, 2, []»)"],
    [
      "[old: $v, $$$rest]",
      "[new: $v, $$$rest]",
      "def f, do: [\n  # why\n  a: 1,\n  «old→new»: 2\n]",
    ],
    ["%{old: $v, $$$rest}", "%{new: $v, $$$rest}", "def f, do: %{a: 1, «old→new»: 2, z: 3}"],
  ],
  "a map's update": [
    ["%{old: $v}", "%{new: $v}", "def f(m), do: %{m | a: 1, «old→new»: 2}"],
    ["%{old: $v}", "%{old: $v, new: 1}", "def f(m), do: %{m | old: 2}", "neither add a key"],
    ["%{old: $v}", "$v", "def f(m), do: %{m | old: 2}", "would drop that map"],
    ["%{$m | old: $v}", "%{$m | new: $v}", "def f(m), do: {%{m | a: 1, «old→new»: 2}, %{old: 2}}"],
    ["%{}", "Map.new()", "def f(m), do: {%{m | a: 1}, %{a: 1}, «%{}→Map.new()»}"],
  ],
  "a hole as a name": [
    [
      "&$f/1",
      "fn x -> $f.(x) end",
      "def f, do: [&hd/1, &List.first/1]",
      "not a value",
      "not a value",
    ],
    [
      "Logger.$level($m)",
      "Logger.log($level, $m)",
      'require Logger\ndef f, do: Logger.«info(→log(:info, »"a")',
    ],
    [
      "Logger.log($level, $m)",
      "Logger.$level($m)",
      'require Logger\ndef f(a), do: {Logger.«log(:info, →info(»"a"), Logger.log(a, "b")}',
      "not a literal atom",
    ],
    [
      "Enum.$f($$$args)",
      "Stream.$f($$$args)",
      "def f(a), do: {a |> «Enum→Stream».take(1), &«Enum→Stream».uniq/1}",
    ],
    [
      "defp $name($$$args)",
      "def $name($$$args)",
      "«defp→def» f(a) when a do\n  1\nend\n«defp→def» g, do: 2",
    ],
    ["def $name($a)", "def $name($a, _opts)", "def f(a«→, _opts») when a, do: 1"],
    ["def $name($a)", "$name($a)", "def f(a), do: a", "only the head"],
    ["&$f/1", "&$f(&1)", "def f, do: [&hd«/1→(&1)», &List.first«/1→(&1)»]"],
    ["fn $x -> $f($x) end", "&$f/1", "def f, do: [«fn a -> hd(a) end→&hd/1», fn a -> hd([a]) end]"],
    ["&List.$f/1", "&Enum.$f/1", "def f, do: &«List→Enum».zip/1"],
    ["Map.put($m, $k, $v)", "%{$m | $k: $v}", "def f(m), do: «Map.put(m, :a, 1)→%{m | a: 1}»"],
    [
      "%{$m | $k: $v}",
      "Map.replace!($m, $k, $v)",
      "def f(m), do: «%{m | a: 1}→Map.replace!(m, :a, 1)»",
    ],
  ],
  "an empty replacement": [
    ["IO.puts($_)", "", "def f(a) do\n«  IO.puts(a)\n→»  a\nend"],
    ["IO.puts($_)", "", "def f, do: «IO.puts(1)→nil»"],
    ["IO.inspect($_)", "", "def f(a) do\n  a\n«  |> IO.inspect()\n→»  |> hd()\nend"],
    ["IO.inspect($_)", "", "def f(a) do\n«  a |> IO.inspect()\n→»  hd(a)« |> IO.inspect()→»\nend"],
    ["IO.inspect($_)", "", "def f(a), do: {IO.inspect(a)}", "neither a statement nor a step"],
    ["$_ = hd($_)", "", "def f(a) do\n  b = hd(a)\n  b\nend", "binds `b`"],
    ["@doc $_", "", '«@doc "a"\n→»def f, do: 1'],
    ["def old($$$_)", "", "«def old(a), do: a\n\n→»def f, do: 1"],
  ],
  "a name of Kernel's that the module has taken": [
    [
      "Enum.count($x)",
      "length($x)",
      "import Kernel, except: [length: 1]\ndef length(a), do: «Enum.count→Kernel.length»(a)",
    ],
    [
      "length($x)",
      "length(tl($x))",
      "import Kernel, except: [length: 1]\ndef length(a), do: length(«a→tl(a)»)",
    ],
    [
      "Enum.concat($a, $b)",
      "$a ++ $b",
      "import Kernel, except: [++: 2]\ndef f(a), do: Enum.concat(a, a)",
      "not imported",
    ],
  ],
  "only the piping": [
    [
      "$m |> Map.get($k)",
      "Map.get($m, $k)",
      "def f(m), do: {«m |> Map.get(→Map.get(m, »:a), Map.get( m, :b)}",
    ],
    [
      "Map.get($m, $k)",
      "$m |> Map.get($k)",
      "def f(m), do: {«Map.get(m, →m |> Map.get(»:a), m  |> Map.get(:b)}",
    ],
    ["hd(tl($x))", "$x |> tl() |> hd()", "def f(a), do: 1 + «hd(tl(a))→(a |> tl() |> hd())»"],
    ["$x |> tl() |> hd()", "hd(tl($x))", "def f(a), do: «a |> tl |> hd()→hd(tl(a))»"],
  ],
  "a variable of the replacement": [
    ["hd($e)", "{:ok, v} = $e", "def f(v, w) do\n  «hd(w)→{:ok, v2} = w»\n  v\nend"],
    ["hd($e)", "v = tl(v)", "def f(v, w) do\n  «hd(w)→v = tl(v)»\n  v\nend"],
    [
      "hd($e)",
      "fn x -> $e end",
      '# needs LiveView\ndef f(x), do: «hd(~H"{x}")→fn x2 -> ~H"{x}" end»',
    ],
    [
      ...REJECT,
      "def f(a, x), do: Enum.«reject(a, &(&1 > x))→filter(a, fn x2 -> !(&(&1 > x)).(x2) end)»",
    ],
    [...REJECT, "def f(x, g), do: Enum.«reject(x, g)→filter(x, fn x -> !g.(x) end)»"],
    [...REJECT, "def f(x, x2), do: Enum.«reject(x2, x)→filter(x2, fn x3 -> !x.(x3) end)»"],
    [
      "Enum.map($xs, $f)",
      "for(x <- $xs, do: $f.(x))",
      "def f(x), do: «Enum.map([1], x)→for(x2 <- [1], do: x.(x2))»",
    ],
    [
      "Enum.map($xs, fn x -> $b end)",
      "for(x <- $xs, do: $b)",
      "def f(a), do: «Enum.map(a, fn x -> x end)→for(x <- a, do: x)»",
    ],
    ["abs($n)", "t = $n; max(t, -t)", "def f(t) do\n  «abs(1)→t2 = 1\n  max(t2, -t2)»\n  t\nend"],
  ],
};
