/** Scripts, each with the value that Elixir 1.20 gives for it in a folder that holds `FILES`. */
export const FILES = {
  "lib/a.ex": "",
  "lib/deep/b.exs": "",
  "lib/.hidden.ex": "",
  "names.txt": "one\ntwo\n",
  "mix.exs": `defmodule Case.MixProject do
    use Mix.Project
    @elixir "~> 1.15"
    def project, do: [app: :case, version: "1.0.0", elixir: @elixir, deps: deps()]
    defp deps, do: []
  end`,
  "team.exs": "defmodule Team.Style do\n  def width, do: 80\nend",
  "shared.exs": "extra = [plug: 1]\n[locals_without_parens: extra]",
};

export const CASES = String.raw`
a = [x: 1]; [{:y, :*} | a] #=> [{:y, :*}, {:x, 1}]
{a, [b | c], %{k: d}} = {1, [2, 3], %{k: 4, j: 5}}; {a, b, c, d} #=> {1, 2, [3], 4}
"lib/" <> rest = "lib/a"; rest #=> "a"
a = 1; if true do a = 2; a end; a #=> 1
a = 1; f = fn -> a end; a = 2; {f.(), a} #=> {1, 2}
a = 1; case 2 do ^a -> :same; n when n > 1 -> :more; _ -> :less end #=> :more
case {1, 2} do {x, x} -> :equal; {_, _} -> :not end #=> :not
(fn a, b when a > b -> a; _, b -> b end).(1, 2) #=> 2
cond do 1 > 2 -> :a; true -> :b end #=> :b
{if(false, do: 1), unless(false, do: 1, else: 2), if([], do: 1)} #=> {nil, 1, 1}
[1, 2, 1, 3] -- [1, 3] ++ [4] #=> [2, 1]
{nil || 1, 1 && nil, true and 2, false or 3, !nil, not true} #=> {1, nil, 2, 3, true, false}
{1 == 1.0, 1 === 1.0, 1 < :a, [1] < [1, 0], {2} < {1, 1}, "b" >= "a", :a != :b} #=> {true, false, true, true, true, true, true}
{2 in 1..3, :c not in [:a], 2 * 3 - -1, div(7, 2), rem(7, 2)} #=> {true, true, 7, 3, 1}
{"abc" =~ "b", "abc" =~ ~r/^B/i, "a/b" =~ ~r/\Aa\/[[:alpha:]]\z/} #=> {true, false, true}
n = 2; {"a#{n}\t#{:b}#{nil}", :"f#{n}", :"a b"} #=> {"a2\tb", :f2, :"a b"}
{~w(a #{1} c), ~w(x y)a, ~W(\n), ~s(a\)), ~c"ab", 'a'} #=> {["a", "1", "c"], [:x, :y], ["\\n"], "a)", [97, 98], [97]}
for n <- ~w(a b)a, arity <- 1..2, arity > 1 or n == :a, do: {n, arity} #=> [{:a, 1}, {:a, 2}, {:b, 2}]
for {:ok, n} <- [ok: 1, error: 2, ok: 1], uniq: true, into: [] do n end #=> [1]
for n <- 5..1//-2, into: %{}, do: {n, n} #=> %{1 => 1, 3 => 3, 5 => 5}
o = [a: [b: 1]]; {o[:a][:b], o[:z][:y], %{k: 1}.k, get_in(o, [:a, :b])} #=> {1, nil, 1, 1}
[:a] |> Enum.map(&{&1, 1}) |> Enum.map(&elem(&1, 0)) |> Enum.map(&to_string/1) #=> ["a"]
["a"] |> Enum.map(&String.to_atom/1) |> Kernel.++([:b]) |> then(& &1) |> length #=> 2
1 |> case do 1 -> :one end #=> :one
{Foo.Bar, Mix.env(), System.get_env("EXFMT_UNSET"), System.get_env("EXFMT_UNSET", "x")} #=> {Foo.Bar, :dev, nil, "x"}
{Path.dirname(__ENV__.file) == __DIR__, Path.basename(__ENV__.file)} #=> {true, "case.exs"}
Code.eval_file("shared.exs", __DIR__) #=> {[{:locals_without_parens, [{:plug, 1}]}], [{:extra, [{:plug, 1}]}]}
"names.txt" |> File.read!() |> String.split("\n", trim: true) #=> ["one", "two"]
{File.exists?("lib"), File.dir?("names.txt"), File.read("none"), File.ls!("lib/deep")} #=> {true, false, {:error, :enoent}, ["b.exs"]}
Path.wildcard("lib/**/*.{ex,exs}") #=> ["lib/a.ex", "lib/deep/b.exs"]
Path.wildcard("./lib/*", match_dot: true) #=> ["lib/.hidden.ex", "lib/a.ex", "lib/deep"]
__DIR__ |> Path.join("lib/*.ex") |> Path.wildcard() |> Enum.map(&Path.relative_to_cwd/1) #=> ["lib/a.ex"]
{Path.join(["a/", "/b", "../c/"]), Path.join(".", "a"), Path.expand("../x", "/a/b")} #=> {"a/b/../c", "./a", "/a/x"}
{Path.extname("a.b.ex"), Path.extname(".iex"), Path.rootname("x/a.ex"), Path.basename("x/a.ex", ".ex")} #=> {".ex", "", "x/a", "a"}
{Path.dirname("a"), Path.split("/a/b"), Path.relative_to("/a/b", "/a"), Path.relative_to("/c", "/a")} #=> {".", ["/", "a", "b"], "b", "/c"}
{Enum.flat_map([1, 2], &[&1, &1]), Enum.concat([[1], [[2]]]), Enum.concat([1], 2..3)} #=> {[1, 1, 2, 2], [1, [2]], [1, 2, 3]}
{Enum.filter(1..4, &(&1 > 2)), Enum.reject([1, nil], &is_nil/1), Enum.find([1], &(&1 > 1))} #=> {[3, 4], [1], nil}
{Enum.sort(["b", :a, 3]), Enum.sort([1, 2], :desc), Enum.sort([1, 3, 2], &(&1 >= &2)), Enum.sort_by([a: 2, b: 1], &elem(&1, 1))} #=> {[3, :a, "b"], [2, 1], [3, 2, 1], [{:b, 1}, {:a, 2}]}
{Enum.uniq([a: 1, a: 1]), Enum.uniq_by([a: 1, a: 2], &elem(&1, 0)), Enum.reverse([1, 2])} #=> {[{:a, 1}], [{:a, 1}], [2, 1]}
{Enum.join([1, :a], "-"), Enum.map_join([1], ",", &(&1 + 1)), Enum.reduce(1..3, 0, &(&1 + &2))} #=> {"1-a", "2", 6}
{Enum.any?([nil]), Enum.all?([1], &(&1 == 1)), Enum.member?([1], 1), Enum.count([1]), Enum.at([1], 3)} #=> {false, true, true, 1, nil}
{Enum.take(1..3, -1), Enum.drop(1..3, 1), Enum.with_index([:a], 1), Enum.zip([1, 2], [:a])} #=> {[3], [2, 3], [{:a, 1}], [{1, :a}]}
{Enum.split_with(1..3, &(&1 == 2)), Enum.into([a: 1], %{}), Enum.empty?([])} #=> {{[2], [1, 3]}, %{:a => 1}, true}
{List.flatten([1, [[2]], []]), List.wrap(nil), List.first([1, 2]), List.last([]), List.duplicate(0, 2)} #=> {[1, 2], [], 1, nil, [0, 0]}
{List.delete([1, 1], 1), List.insert_at([1], -1, 2), List.keyfind([a: 1], :a, 0), List.keydelete([a: 1, a: 2], :a, 0)} #=> {[1], [1, 2], {:a, 1}, [{:a, 2}]}
{Keyword.put([a: 1, b: 2], :b, 3), Keyword.merge([a: 1, b: 2], a: 3), Keyword.put_new([a: 1], :b, 2)} #=> {[{:b, 3}, {:a, 1}], [{:b, 2}, {:a, 3}], [{:b, 2}, {:a, 1}]}
{Keyword.get([a: nil], :a, 1), Keyword.get([], :a, 1), Keyword.fetch!([a: 1], :a), Keyword.fetch([], :a)} #=> {nil, 1, 1, :error}
{Keyword.update([a: 1, b: 1], :b, 0, &(&1 + 1)), Keyword.update([a: 1], :c, 0, & &1), Keyword.merge([a: [1]], [a: [2]], fn _, x, y -> x ++ y end)} #=> {[{:a, 1}, {:b, 2}], [{:a, 1}, {:c, 0}], [{:a, [1, 2]}]}
{Keyword.take([a: 1, b: 2], [:b]), Keyword.delete([a: 1], :a), Keyword.keys(a: 1), Keyword.new([a: 1, b: 2, a: 3])} #=> {[{:b, 2}], [], [:a], [{:b, 2}, {:a, 3}]}
{Map.get(Map.put(%{a: 1}, :a, 2), :a), Map.keys(%{"b" => 1, "a" => 2})} #=> {2, ["a", "b"]}
{String.starts_with?("ab", ["x", "a"]), String.ends_with?("ab", "a"), String.contains?("ab", "b"), String.match?("ab", ~r/b$/)} #=> {true, false, true, true}
{String.replace("a.b", ".", "$&"), String.replace("ab", ~r/(a)/, "\\1\\1"), String.replace_suffix("a.ex", ".ex", "")} #=> {"a$&b", "aab", "a"}
{String.split(" a  b"), String.split("a,b", ~r/,/), String.trim(" a "), String.trim_leading("//a", "/"), String.upcase("a"), String.to_integer("12")} #=> {["a", "b"], ["a", "b"], "a", "a", "A", 12}
{Regex.run(~r/(\d)(x)?(\d)(y)?/, "a12"), Regex.run(~r/x/, "a"), Regex.run(~r/a(.)/, "ab", capture: :all_but_first), Regex.scan(~r/a(.)/, "abac")} #=> {["12", "1", "", "2"], nil, ["b"], [["ab", "b"], ["ac", "c"]]}
Regex.run(~r/([\d\.]+)/, Mix.Project.config()[:elixir]) #=> ["1.15", "1.15"]
Code.require_file("team.exs", __DIR__); Code.require_file("team.exs"); Team.Style.width() #=> 80
alias A.B; alias B.{C, D.E}; alias F.G, as: H; {B, C, E.X, H, G} #=> {A.B, A.B.C, A.B.D.E.X, F.G, G}
defmodule M1 do @a 1; def a, do: @a; @a @a + 1; def b, do: {@a, __MODULE__} end; {M1.a(), M1.b()} #=> {1, {2, M1}}
defmodule M2 do def f(0), do: :zero; def f(n) when n > 1, do: Enum.map([n], &g/1); def f(_), do: nil; defp g(n), do: -n end; Enum.map(0..2, &M2.f/1) #=> [:zero, nil, [-2]]
defmodule M3 do def f(a \\ 1, b, c \\ 3), do: [a, b, c] end; {M3.f(0), M3.f(9, 0)} #=> {[1, 0, 3], [9, 0, 3]}
defmodule M4 do if false do def f, do: 1 else def f, do: 2 end end; M4.f() #=> 2
{with({:ok, a} <- {:ok, 1}, b = a + 1, do: b), with(:ok <- :no, do: 1), with(:ok <- :no, do: 1, else: (x -> [x]))} #=> {2, :no, [:no]}
{get_in({[%{a: 1}]}, [Access.elem(0), Access.at(0), Access.key(:a)]), Keyword.replace!([a: 1, b: 2], :a, 3), Map.replace(%{}, :a, 1)} #=> {1, [{:a, 3}, {:b, 2}], %{}}
put_elem({1, 2}, 1, :b) #=> {1, :b}
for r <- ["~> 1.15", "~> 1.15.0", ">= 1.14.0 and < 2.0.0", "< 1.20.0-dev or == 0.1.0"], do: Version.match?(System.version(), r) #=> [true, false, true, false]
`
  .trim()
  .split("\n")
  .map((line) => line.split(" #=> "));
