# Prints each function and macro that this Elixir marks as deprecated, as Module.name/arity.
for app <- [:elixir, :eex, :ex_unit, :iex, :logger, :mix],
    _ = Application.load(app),
    module <- Enum.sort(Application.spec(app, :modules)),
    String.starts_with?(Atom.to_string(module), "Elixir."),
    {{name, arity}, _advice} <- module.__info__(:deprecated) do
  IO.puts("#{inspect(module)}.#{name}/#{arity}")
end
