# Answers the questions of cases.mjs with the Elixir that runs it, from 1.15 on.
#
# The file named by the argument has a line for each question: its kind, then its source and its
# options in Base64. The output is Elixir's version, then a line for each answer: `ok` or `error`,
# then the text in Base64.
defmodule Cases do
  def answer(line) do
    [kind, source, options] = String.split(line, " ")
    {options, _bindings} = options |> Base.decode64!() |> Code.eval_string()
    "ok " <> Base.encode64(IO.iodata_to_binary(run(kind, Base.decode64!(source), options)))
  rescue
    error -> "error " <> Base.encode64(Exception.message(error))
  end

  defp run("format", source, options) do
    sigils = if options[:heex], do: [H: &template(&1, &2 ++ options)], else: []

    case IO.iodata_to_binary(Code.format_string!(source, [sigils: sigils] ++ options)) do
      "" -> ""
      text -> [text, "\n"]
    end
  end

  defp run("template", source, options) do
    if options[:heex],
      do: run("format", source, options),
      else: template(source, [extension: ".heex"] ++ options)
  end

  defp run("parse", source, _options) do
    {quoted, comments} =
      Code.string_to_quoted_with_comments!(source,
        columns: true,
        token_metadata: true,
        unescape: false,
        emit_warnings: false,
        literal_encoder: &{:ok, {:__block__, &2, [&1]}}
      )

    rows =
      for comment <- comments do
        Enum.map([:line, :column, :previous_eol_count, :next_eol_count, :text], &{&1, comment[&1]})
      end

    for term <- [quoted | rows] do
      [inspect(term, pretty: true, limit: :infinity, width: 98), "\n"]
    end
  end

  defp template(source, options) do
    apply(Phoenix.LiveView.HTMLFormatter, :format, [source, [file: "nofile"] ++ options])
  end
end

IO.puts(System.version())

for line <- System.argv() |> hd() |> File.read!() |> String.split("\n", trim: true) do
  IO.puts(Cases.answer(line))
end
