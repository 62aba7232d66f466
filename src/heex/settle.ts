/** From a template to the text that may be written in its place. */
import type { SigilSettler } from "../verify/settle-code";
import { type Settled, settleWith } from "../verify/settle";
import { formatTemplate, sigilFormatter } from "./format";
import type { HeexOptions } from "./options";
import { sameTemplate, sigilJudge } from "./verify/compare";

/** For a `.heex` file. Throws `ElixirSyntaxError` or `UserError`. */
export function settleTemplate(source: string, given: HeexOptions): Settled {
  const options = { ...given, formatSigil: sigilFormatter(given) };
  const text = settleWith(
    {
      parse: (template) => template,
      format: (template) => formatTemplate(template, options),
      damage: (before, after) => (sameTemplate(before, after, options) ? null : "content"),
    },
    source,
  );
  return { text, left: [] };
}

/** For the `~H` sigils of an Elixir file. */
export function sigilSettler(options: HeexOptions): SigilSettler {
  const format = sigilFormatter(options);
  return {
    settle(sigil, content) {
      const text = format(sigil, content);
      return text === undefined ? undefined : { text, left: [] };
    },
    judge: sigilJudge(options),
  };
}
