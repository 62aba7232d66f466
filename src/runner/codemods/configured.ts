/** The `codemods:` and `rules:` of a project's `exfmt:` key, as codemods. */
import type { ConfiguredRule, ConfiguredText } from "../../config/settings";
import { UserError } from "../../problems/problem";
import type { Codemod } from "../../rewrite/codemod";
import { compilePattern } from "../../rewrite/patterns/pattern";
import { ruleCodemod } from "../../rewrite/patterns/rule";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { builtInNamed, isModulePath, requiredOption } from "./find";

/** Shows a mistake that `read` finds as one at `entry`. */
function atEntry<Result>(key: string, entry: ConfiguredText, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError || error instanceof ElixirSyntaxError)) throw error;
    throw new UserError(`exfmt: ${key}: ${error.message}`, {
      path: entry.path,
      place: entry.place,
    });
  }
}

/** A configuration is data and never makes exfmt run code, so it cannot name a user's module. */
export function configuredCodemods(entry: ConfiguredText): readonly Codemod[] {
  return atEntry("codemods", entry, () => {
    if (isModulePath(entry.text)) {
      throw new UserError(`only built-in codemods can be named here, and not ${entry.text}`);
    }
    const codemods = builtInNamed(entry.text);
    for (const codemod of codemods) {
      const required = requiredOption(codemod);
      if (required)
        throw new UserError(`${codemod.name} needs --option ${required}, so it cannot be here`);
    }
    return codemods;
  });
}

/** A rule is named by its position: the first is `rule-1`. */
export const ruleName = (index: number): string => `rule-${index + 1}`;

export function configuredRule(
  { pattern, replace, message }: ConfiguredRule,
  index: number,
): Codemod {
  atEntry("pattern", pattern, () => compilePattern(pattern.text));
  return atEntry("replace", replace ?? pattern, () =>
    ruleCodemod({
      name: ruleName(index),
      pattern: pattern.text,
      replace: replace?.text,
      message: message ?? (replace?.text ? `write ${replace.text} here` : "remove this"),
    }),
  );
}
