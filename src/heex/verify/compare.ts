/** The check that formatting changed only a template's layout, made before any file is written. */
import { migrate } from "../../formatter/migrations";
import { sameComments } from "../../verify/code";
import { type Judge, equalBy, unwrap } from "../../quoted/equal";
import { ElixirSyntaxError } from "../../tokenizer/error";
import { parseSource } from "../../parser/parse";
import { withinStack } from "../parse/depth";
import type { HeexOptions } from "../options";
import { type Entry, outlineOf } from "./outline";
import { parseTemplate } from "../parse/parse";
import { respell } from "../layout/respell";
import { isTemplateSigil, modifiersOf } from "../sigil";

function sameCode(before: string, after: string, options: HeexOptions): boolean {
  const old = parseSource(before);
  const { quoted, comments } = parseSource(after);
  const expected = migrate(respell(old.quoted, options, "meaning"), options);
  const judge = options.formatSigil ? sigilJudge(options) : null;
  return equalBy(expected, quoted, judge) && sameComments(old.comments, comments);
}

/** `{"text"}` may become `"text"`, but not if an escape in it would lose its meaning. */
function isStringOf(code: string, text: string): boolean {
  const { quoted, comments } = parseSource(code);
  return comments.length === 0 && unwrap(quoted) === text;
}

function sameEntry(before: Entry, after: Entry, options: HeexOptions): boolean {
  if (before.kind === after.kind && before.text === after.text) return true;
  if (before.kind !== "code") return false;
  if (after.kind === "string") return isStringOf(before.text, after.text);
  return after.kind === "code" && sameCode(before.text, after.text, options);
}

/** Whether `after` says what `before` did, as `options` migrate it. False if either is not valid. */
export function sameTemplate(before: string, after: string, options: HeexOptions): boolean {
  if (before === after) return true;
  try {
    const template = parseTemplate(before);
    return withinStack(template.source, () => {
      const old = outlineOf(template);
      const entries = outlineOf(parseTemplate(after));
      return (
        old.length === entries.length &&
        old.every((entry, index) => sameEntry(entry, entries[index], options))
      );
    });
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return false;
    throw error;
  }
}

/** Compares two `~H` sigils as templates, and leaves all else to the usual comparison. */
export function sigilJudge(options: HeexOptions): Judge {
  const inner = { ...options, formatSigil: undefined };
  return (a, b) => {
    if (!isTemplateSigil(a) || !isTemplateSigil(b)) return undefined;
    const [before] = a.args[0].args;
    const [after] = b.args[0].args;
    if (typeof before !== "string" || typeof after !== "string") return undefined;
    return modifiersOf(a) === modifiersOf(b) && sameTemplate(before, after, inner);
  };
}
