import { UserError } from "../../problems/problem";
import { counted } from "../../problems/wording";
import { type Command, Status } from "../command";
import { stderr, stdout } from "../output";
import { QUERY_FLAGS, explainAliases, queryOf, searchFiles } from "../query";
import { PATH_FLAGS, Run, isTextReport } from "../run";

export const command: Command = {
  description: "Find code by its shape",
  operands: ["<pattern>", "[paths...]"],
  flags: [
    { name: "count", help: "print only the number of matches" },
    ...QUERY_FLAGS,
    ...PATH_FLAGS,
  ],
  examples: [
    ["exfmt search 'Enum.map($xs, $f) |> Enum.join($sep)'", "However it is piped or aliased"],
    ["exfmt search --count 'IO.inspect($$$_)' lib", "Count calls of any arity"],
    ["exfmt search 'IO.puts($_)' --inside 'def $_($$$_)'", "Only in public functions"],
  ],
  async run([pattern, ...paths], flags) {
    const query = queryOf(pattern, flags);
    const onlyCounts = flags.has("count");
    if (onlyCounts && !isTextReport(flags)) {
      throw new UserError("--count prints a number, so it takes no --reporter");
    }
    const run = await Run.start("search", paths, flags, { mentionsMissing: false });
    let matches = 0;
    const outcomes = await searchFiles(run, query);
    for (const outcome of outcomes) {
      if (outcome.problem) {
        run.error(outcome.problem);
        continue;
      }
      matches += outcome.result.matches.length;
      if (!onlyCounts) run.findings(outcome.result.matches);
      for (const doubt of outcome.result.doubts) run.notice(doubt);
    }
    if (matches === 0) explainAliases(run, outcomes);
    if (onlyCounts) stdout.write(`${matches}\n`);
    const sentence =
      stderr.isTerminal && !onlyCounts ? `${counted(matches, "match", "matches")}.` : null;
    return run.finish(
      matches > 0 ? Status.Done : Status.Found,
      { files: run.files.length, matches },
      sentence,
    );
  },
};
