/** Deprecated options, operators and settings that few projects have. Each row is a pattern. */
import { type CodeFile, type Match, type Node, isNode } from "exfmt";
import { CATEGORIES, deprecation } from "./deprecation";

interface Form {
  /** A word that any match has in its text. */
  readonly word: string;
  readonly pattern: string;
  readonly advice: string;
  /** What the text of the hole `$it` must be like, if the pattern does not say it all. */
  readonly text?: RegExp;
}

const form = (word: string, pattern: string, advice: string, text?: RegExp): Form => ({
  word,
  pattern,
  advice,
  text,
});

const FORMS: readonly Form[] = [
  form(
    "backends",
    "config(:logger, backends: $_, $$$_)",
    "use `:default_handler`, or the package logger_backends",
  ),
  form(
    "purge_level",
    "config(:logger, compile_time_purge_level: $_, $$$_)",
    "use `compile_time_purge_matching:`",
  ),
  form(":warn", "config(:logger, $$$_, level: :warn, $$$_)", "use the level `:warning`"),
  form(
    "$levelpad",
    "config(:logger, $$$_, format: $it, $$$_)",
    "take out `$levelpad`",
    /\$levelpad/,
  ),
  form("strip_beam", "[strip_beam: $_, $$$_]", "use `strip_beams:`"),
  form(":xref", "[compilers: $it, $$$_]", "take out `:xref`, which always runs", /:xref\b/),
  form("EEx.Engine", "use(EEx.Engine)", "use `@behaviour EEx.Engine`, and delegate to it"),
  form("EEx.Engine", "def handle_text($_, $_)", "define handle_text/3"),
  form("<|>", "$_ <|> $_", "use another operator"),
  form("simple_one_for_one", ":simple_one_for_one", "use DynamicSupervisor"),
  form("start_child", "Supervisor.start_child($_, [$$$_])", "use DynamicSupervisor"),
  form(
    "Task.Supervisor",
    "Task.Supervisor.start_link(restart: $_, $$$_)",
    "give `restart:` to start_child/3",
  ),
  form(
    "Task.Supervisor",
    "Task.Supervisor.start_link(shutdown: $_, $$$_)",
    "give `shutdown:` to start_child/3",
  ),
  form(
    "insert_replaced",
    "String.replace($_, $_, $_, insert_replaced: $_, $$$_)",
    "use :binary.replace/4",
  ),
  form("into", "Enum.into($_, [$_, $$$_], $$$_)", "use `++` or Keyword.merge/2"),
  form("into", "Collectable.into([$_, $$$_])", "use `++` or Keyword.merge/2"),
  form("into", "for($$$_, [into: [$_, $$$_], $$$_], $$$_)", "use `++` or Keyword.merge/2"),
  form("char_lists", "inspect($_, char_lists: $_, $$$_)", "use `charlists:` and `:as_charlists`"),
  form(
    "char_lists",
    "IO.inspect($_, char_lists: $_, $$$_)",
    "use `charlists:` and `:as_charlists`",
  ),
  form(
    "parse_transform",
    "@compile {:parse_transform, $_}",
    "do without it, as Elixir will drop parse transforms",
  ),
  form("append_first", "defdelegate($_, append_first: $_, $$$_)", "write the function out"),
  form("group_by", "Enum.group_by($_, %{}, $_)", "use Enum.reduce/3"),
  form("decode_query", "URI.decode_query($_, [$$$_], $$$_)", "give it a map"),
  form(
    "compile_pattern",
    "String.starts_with?($_, :binary.compile_pattern($_))",
    "give it a list of strings",
  ),
  form("Version", "Version.match?($_, $it, $$$_)", "use `~>` or `>=`", /^".*!/),
  form("Version", "Version.parse_requirement($it)", "use `~>` or `>=`", /^".*!/),
  form(
    "OptionParser",
    "OptionParser.$_($_, aliases: $it, $$$_)",
    "give each alias one letter",
    /[[,]\s*\w{2,}:/,
  ),
];

/** Strings and sigils, by their text. `isMix` ones are the commands of a Mix alias. */
const TEXTS = [
  { word: '"do ', text: /^"do .*,\s/, advice: "part the tasks of `mix do` with `+`", isMix: true },
  { word: "cmd --app", text: /^"cmd --app /, advice: "use `mix do --app`", isMix: true },
  { word: "\\x{", text: /^(?!~[A-Zr])[^]*(?<!\\)\\x\{/, advice: "use \\u{...}", isMix: false },
  {
    word: "~r",
    text: /^~r[^]*\W[a-z]*r[a-z]*$/i,
    advice: "use the modifier `U` for `r`",
    isMix: false,
  },
];

function fits(file: CodeFile, { holes }: Match, { text }: Form): boolean {
  return !text || (isNode(holes.it) && text.test(file.textOf(holes.it)));
}

function reportTexts(file: CodeFile): void {
  const isMixFile = file.text.includes("Mix.Project");
  for (const { word, text, advice, isMix } of TEXTS) {
    if (!file.text.includes(word) || (isMix && !isMixFile)) continue;
    const texts: Node[] = [...file.nodes("string"), ...file.nodes("sigil")];
    for (const node of texts) if (text.test(file.textOf(node))) file.report(node, advice);
  }
}

/** `()` and `fn -> end`, which both stand for `nil`. */
function reportEmptyCode(file: CodeFile): void {
  for (const block of file.nodes("block")) {
    if (block.args.length === 0 && file.textOf(block) === "()" && !file.context(block).inTypespec)
      file.report(block, "use `nil`");
  }
  for (const fn of file.nodes("fn"))
    if (/->\s*end$/.test(file.textOf(fn))) file.report(fn, "write `nil` after the `->`");
}

const SAMPLE = "config :logger, backends: [:console]\n";

export default deprecation({
  name: "rare-forms",
  category: CATEGORIES.reported,
  description: "Reports the deprecated options and settings that have no codemod of their own",
  reason: "Among them are Logger's `:backends`, commas in `mix do` and `:simple_one_for_one`.",
  words: ["()", "->", ...new Set([...FORMS, ...TEXTS].map(({ word }) => word))],
  examples: [{ before: SAMPLE, after: SAMPLE, reports: 1 }],
  run(file) {
    for (const each of FORMS.filter(({ word }) => file.text.includes(word))) {
      for (const match of file.matches(each.pattern))
        if (fits(file, match, each)) file.report(match.node, each.advice);
    }
    reportTexts(file);
    reportEmptyCode(file);
  },
});
