import { describe } from "vitest";
import { projectOf } from "../../src/project/view";
import { leaves, reports, rewrites } from "./support";

describe("struct-comparison", () => {
  const NAME = "struct-comparison";
  rewrites(NAME, [
    ["not (a <= Time.utc_now())", "not (Time.compare(a, Time.utc_now()) != :gt)"],
    ['v > Version.parse!("1.0.0")', 'Version.compare(v, Version.parse!("1.0.0")) == :gt'],
    ["a > b |> DateTime.to_date()", "Date.after?(a, b |> DateTime.to_date())"],
    ["a = ~D[2025-01-01]\nb = a\nb < c", "a = ~D[2025-01-01]\nb = a\nDate.before?(b, c)"],
    ["fn {a = %Time{}, b} -> a < b end", "fn {a = %Time{}, b} -> Time.before?(a, b) end"],
    [
      "with {:ok, %Date{} = a} <- f(), do: a < b",
      "with {:ok, %Date{} = a} <- f(), do: Date.before?(a, b)",
    ],
    ["def f(%Date{} = a) when b, do: a < b", "def f(%Date{} = a) when b, do: Date.before?(a, b)"],
    ["@start ~D[2025-01-01]\na < @start", "@start ~D[2025-01-01]\nDate.before?(a, @start)"],
    [
      "where(q, [o], o.late == ^(a < Date.utc_today()))",
      "where(q, [o], o.late == ^(Date.before?(a, Date.utc_today())))",
    ],
  ]);
  reports(NAME, [["Date.utc_today() < DateTime.utc_now()", "convert"]]);
  leaves(NAME, [
    "Date.diff(a, b) < 1",
    "Date.new(1, 1, 1) < a",
    "a = Date.utc_today()\na = a.year\na < b",
    "a = Date.utc_today()\nfn a -> a < b end",
    "a = Date.utc_today()\nif a = f(), do: a < b",
    "{a} = {Date.utc_today()}\nif c, do: a = Date.utc_today()\na < b",
    "def f(%Date{} = a), do: 1\ndef f(a), do: a < b",
    "with %Date{} = a <- f() do\n1\nelse\n_ -> a < b\nend",
    "def f(%Date{day: a}), do: a < b",
    "alias Shop.Date\nDate.utc_today() < a",
    "q |> where([o], o.due < ~D[2025-01-01])",
    "Ecto.Query.dynamic([o], o.due < ~D[2025-01-01])",
    'defmodule A do\ndef f(%Date{} = a), do: 1\ntest "a", %{a: a}, do: a < b\nend',
  ]);
});

describe("bitstring-specs", () => {
  const NAME = "bitstring-specs";
  rewrites(NAME, [
    ["<<x :: [size(1), binary]>>", "<<x::size(1)-binary>>"],
    ["<<a | 4, b | n - :binary - {:unit, 8}>>", "<<a::4, b::size(n)-binary-unit(8)>>"],
    ["<<a :: :utf8>>", "<<a::utf8>>"],
    ["for <<a :: [4, signed] <- b>>, do: a", "for <<a::4-signed <- b>>, do: a"],
  ]);
  reports(NAME, [["<<a | :wide>>", "unknown"]]);
  leaves(NAME, ["<<a :: binary - size(2), b :: 2 * 8>>", "@type t :: <<_::8>> | nil"]);
});

describe("remove-debug", () => {
  const NAME = "remove-debug";
  rewrites(NAME, [
    ["x = IO.inspect(a + b) * 2", "x = (a + b) * 2"],
    ["a |> dbg |> f() |> IO.inspect", "a |> f()"],
    ["IO.inspect(:stderr, f(), [])", "f()"],
    ["IO.inspect(a = 1)\na", "a = 1\na"],
    ['dbg()\nIO.inspect({a, self()}, label: "at #{inspect(b)}")\na', "a"],
    ["f(IO.inspect(a: 1), 2)", "f([a: 1], 2)"],
    ["a |> tap(&IO.inspect/1) |> f()", "a |> f()"],
    ["Enum.map(xs, &IO.inspect/1)", "Enum.map(xs, & &1)"],
    ["Enum.map(xs, &IO.inspect(&1, label: :x))", "Enum.map(xs, &(&1))"],
    ["dbg(IO.inspect(f()))", "f()"],
  ]);
  reports(NAME, [
    ["IO.inspect(a, label: next())", "side effects"],
    ["&IO.inspect(&1, label: &2)", "capture"],
    ["x = dbg()", "may be used"],
  ]);
  leaves(NAME, ["inspect(a)", "use Shop\ninspect(a)"]);
});

describe("qualify-imports", () => {
  const NAME = "qualify-imports";
  const project = projectOf({
    "/prices.ex": "defmodule Shop.Prices do\ndef net(a), do: a\ndefmacro cents(a), do: a\nend",
    "/other.ex": "defmodule Shop.Factory do\nuse Machine\ndef user, do: 1\nend",
  });
  const of = (module) => ({ project, options: { module } });
  rewrites(
    NAME,
    [
      [
        "import Shop.Prices\na |> net\nother(net 1)",
        "a |> Shop.Prices.net()\nother(Shop.Prices.net 1)",
      ],
      ["import Shop.Prices\ncents(1)", "require Shop.Prices\nShop.Prices.cents(1)"],
      ["import Shop.Prices\nShop.Prices.cents(1)", "require Shop.Prices\nShop.Prices.cents(1)"],
      ["alias Shop.Prices\nimport Prices\n&net/1", "alias Shop.Prices\n&Prices.net/1"],
      ["import Shop.{Cart, Prices}\nnet(1)", "import Shop.{Cart}\nShop.Prices.net(1)"],
      [
        'import Shop.Prices\n~H"<.net>{net(@a)}</.net>"',
        '~H"<Shop.Prices.net>{Shop.Prices.net(@a)}</Shop.Prices.net>"',
      ],
    ],
    of("Shop.Prices"),
  );
  reports(
    NAME,
    [
      ["import Shop.Prices\nquote do: cents(1)", "require"],
      ["quote do: import(Shop.Prices)", "whoever expands"],
      ["use ShopWeb, :live_view\nimport Shop.Prices", "templates"],
      ["defmodule A do\nimport Shop.Prices\npipeline :a do\nplug :net\nend\nend", "by an atom"],
      ["defmodule A do\nimport Shop.Prices\nplug :net\nend", "by an atom"],
      ['import Shop.Prices\nembed_templates "*"', "templates"],
      ["import Shop.Prices\nfrom(o in O, select: net(o))", "another meaning"],
    ],
    of("Shop.Prices"),
  );
  reports(NAME, [["import Shop.Factory\nuser()\ninsert(:a)", "not all known"]], of("Shop.Factory"));
  reports(NAME, [["import Bitwise\nband(1, 2) &&& 3", "operator"]], of("Bitwise"));
  reports(NAME, [["import Dep\nf(1)", "not all known"]], of("Dep"));
  rewrites(NAME, [["import Dep, only: [f: 1]\nf(g())", "require Dep\nDep.f(g())"]], of("Dep"));
});
