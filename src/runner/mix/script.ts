/**
 * The Elixir that has a project's own `mix format` work on texts instead of files.
 *
 * `mix format` would rewrite the files itself, and knows nothing of staged or unsaved content. So
 * this script asks that task for each file's formatter, with the project's plugins loaded, and
 * applies it to the text that exfmt left in the script's folder:
 *
 *     paths      the files' real paths, each ended by a null byte
 *     0.in       the text of the first of them
 *     0.out      what the formatter made of it, or
 *     0.error    why it failed
 *
 * It runs as the argument of `mix loadconfig`, so it ends in an empty configuration. `mix run` and
 * `mix eval` would first evaluate `config/runtime.exs`, which `mix format` does not, and which often
 * demands secrets.
 */
export const MIX_SCRIPT = String.raw`
dot_formatter = System.get_env("EXFMT_DOT_FORMATTER")
migrate = System.get_env("EXFMT_MIGRATE")

options =
  if(dot_formatter, do: [dot_formatter: dot_formatter], else: []) ++
    if(migrate, do: [migrate: migrate == "true"], else: [])

__DIR__
|> Path.join("paths")
|> File.read!()
|> String.split(<<0>>, trim: true)
|> Enum.map(&elem(Mix.Tasks.Format.formatter_for_file(&1, options), 0))
|> Enum.with_index()
|> Task.async_stream(
  fn {format, index} ->
    stem = Path.join(__DIR__, Integer.to_string(index))

    try do
      File.write!(stem <> ".out", format.(File.read!(stem <> ".in")))
    catch
      kind, reason ->
        File.write!(stem <> ".error", Exception.format_banner(kind, reason, __STACKTRACE__))
    end
  end,
  timeout: :infinity
)
|> Stream.run()

[]
`;
