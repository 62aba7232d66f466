/** Puts the skim, the formatter and the template formatter together for Elixir source. */
import { formatSource } from "../formatter/format";
import { parseSource } from "../parser/parse";
import { isSurelyFormatted } from "../skim/index";
import { settleCode } from "../verify/settle-code";
import type { FileFormatter, ProjectOptions } from "./language";

export async function loadCodeFormatter(
  options: ProjectOptions,
  source: string,
): Promise<FileFormatter> {
  const heex = options.heex && source.includes("~H") ? await import("../heex/index") : null;
  const onePass = heex ? { ...options, formatSigil: heex.sigilFormatter(options) } : options;
  const helpers = {
    sigils: heex?.sigilSettler(options),
    isSettled: (text: string) => isSurelyFormatted(text, onePass),
  };
  return {
    // The code inside a template is only parsed on the way to laying it out.
    validate: (text) => void (heex ? formatSource(text, onePass) : parseSource(text)),
    settle: (text) => settleCode(text, options, helpers),
  };
}
