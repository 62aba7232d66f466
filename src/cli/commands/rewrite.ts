import type { Command } from "../command";
import { QUERY_FLAGS, explainAliases, queryOf, searchFiles } from "../query";
import { REWRITING_FLAGS } from "../rewriting/flags";
import { runRewriting, startRewriting } from "../rewriting/run";

export const command: Command = {
  description: "Replace the code that a pattern matches",
  operands: ["<pattern>", "<replacement>", "[paths...]"],
  flags: [...QUERY_FLAGS, ...REWRITING_FLAGS],
  examples: [
    ["exfmt rewrite 'Enum.count($xs) == 0' 'Enum.empty?($xs)' --dry-run", "Show what would change"],
    ["exfmt rewrite 'Repo.get($$$args)' 'Repo.get!($$$args)' lib", "Change calls of any arity"],
    ["exfmt rewrite 'Logger.debug($_)' ''", "Delete a statement or a step of a pipe"],
  ],
  async run([pattern, replacement, ...paths], flags) {
    const query = queryOf(pattern, flags);
    const run = await startRewriting("rewrite", paths, flags);
    return runRewriting(run, { kind: "rewrite", ...query, replacement }, flags, {
      whenNothingFound: async () => explainAliases(run, await searchFiles(run, query)),
    });
  },
};
