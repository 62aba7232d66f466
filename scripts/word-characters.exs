# Prints src/quoted/spelling/word-characters.ts by asking this Elixir which characters a name may hold:
#
#   elixir scripts/word-characters.exs > src/quoted/spelling/word-characters.ts
bounds =
  for code <- 128..0x10FFFF,
      code not in 0xD800..0xDFFF,
      match?({_, _, [], _, _, _}, String.Tokenizer.tokenize([?_, code])),
      reduce: [] do
    [^code | earlier] -> [code + 1 | earlier]
    earlier -> [code + 1, code | earlier]
  end

lines =
  [0 | Enum.reverse(bounds)]
  |> Enum.chunk_every(2, 1, :discard)
  |> Enum.map(fn [from, to] -> String.downcase(Integer.to_string(to - from, 36)) end)
  |> Enum.chunk_every(36)
  |> Enum.map_join("\n", &Enum.join(&1, " "))

IO.puts("""
/**
 * The characters past ASCII that a name may hold, which are those that Unicode's security profile
 * (UTS 39) recommends. Lengths in base 36 of runs that are in turn forbidden and allowed.
 * Made by `scripts/word-characters.exs`.
 */
export const WORD_CHARACTER_RUNS = `
#{lines}`;\
""")
