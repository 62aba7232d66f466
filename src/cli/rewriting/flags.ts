/** The flags that `codemod`, `rewrite` and `rename` share, and what they come to. */
import { UserError } from "../../problems/problem";
import { type Codemod, type OptionValues, optionsFor } from "../../rewrite/codemod";
import type { Flag, Flags } from "../command";
import { PATH_FLAGS } from "../run";

export const REWRITING_FLAGS: readonly Flag[] = [
  { name: "dry-run", help: "write nothing, and print a diff that git apply accepts" },
  { name: "check", help: "as --dry-run, and exit with 1 if anything would change" },
  { name: "interactive", help: "ask about each change" },
  ...PATH_FLAGS,
];

export const willWrite = (flags: Flags): boolean => !flags.has("dry-run") && !flags.has("check");

export function optionsOf(flags: Flags, codemods: readonly Codemod[]): OptionValues {
  const known = new Set(codemods.flatMap(({ options = {} }) => Object.keys(options)));
  const entries = flags.values("option").map((option) => {
    const [, key, value] = /^([^=]+)=(.*)$/s.exec(option) ?? [];
    if (key === undefined) throw new UserError(`--option takes KEY=VALUE, not "${option}"`);
    if (known.has(key)) return [key, value];
    throw new UserError(
      `there is no option \`${key}\`; ${known.size > 0 ? `try ${[...known].join(", ")}` : "this codemod has none"}`,
    );
  });
  const options = Object.fromEntries(entries);
  try {
    for (const codemod of codemods) optionsFor(codemod, options);
  } catch (error) {
    throw new UserError((error as Error).message);
  }
  return options;
}
