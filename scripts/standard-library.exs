# Prints src/names/standard-library.ts by asking this Elixir what its modules export:
#
#   elixir scripts/standard-library.exs > src/names/standard-library.ts
modules = ~w(Application Bitwise Code Config Enum ExUnit.Assertions ExUnit.Callbacks
  ExUnit.CaptureIO ExUnit.CaptureLog ExUnit.Case ExUnit.DocTest File Float IO IO.ANSI
  Inspect.Algebra Integer Kernel Kernel.SpecialForms Keyword List Logger Macro Map MapSet
  Mix.Config Mix.Generator Path Process Record Regex Stream String Supervisor.Spec System Tuple)

rows =
  for name <- modules, module = Module.concat([name]) do
    exports =
      (module.__info__(:functions) ++ module.__info__(:macros))
      |> Enum.sort()
      |> Enum.chunk_by(&elem(&1, 0))
      |> Enum.map_join(" ", &"#{elem(hd(&1), 0)}/#{Enum.map_join(&1, ",", fn {_, n} -> n end)}")

    "  [\n    #{inspect(name)},\n    #{inspect(exports, printable_limit: :infinity)},\n  ],\n"
  end

macro_rows =
  for name <- modules, (macros = Module.concat([name]).__info__(:macros)) != [] do
    names = macros |> Keyword.keys() |> Enum.uniq() |> Enum.sort() |> Enum.join(" ")
    "  [#{inspect(name)}, #{inspect(names, printable_limit: :infinity)}],\n"
  end

IO.puts("""
/**
 * What the standard modules that people import export, as `name/arity,arity`.
 * Made by `scripts/standard-library.exs`.
 */
export const STANDARD_EXPORTS: ReadonlyMap<string, string> = new Map([
#{rows}]);

/** The names among those that are macros. */
export const STANDARD_MACROS: ReadonlyMap<string, string> = new Map([
#{macro_rows}]);\
""")
