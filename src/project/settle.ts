/** From a file's text to the text that may be written in its place. Touches no files. */
import { formatParsed } from "../formatter/format";
import { findDamage } from "../formatter/verify";
import { isSurelyFormatted } from "../skim/index";
import { ElixirSyntaxError } from "../syntax/error";
import { parseSource } from "../syntax/parse";
import { Refusal } from "./problem";
import type { Language, Settings } from "./settings";

const MAX_PASSES = 10;

/** One language's formatter, set up for one configuration. `Tree` is whatever it parses to. */
interface Engine<Tree> {
  /** A quick proof that formatting would change nothing. False says nothing. */
  isSettled?(text: string): boolean;
  parse(text: string): Tree;
  format(tree: Tree): string;
  /** What `after` has changed of `before` besides its layout. */
  damage(before: Tree, after: Tree): string | null;
}

export interface FileFormatter {
  /** One pass, as `mix format` makes it. Throws `ElixirSyntaxError`. */
  once(text: string): string;
  /** Passes until the text is stable, each one verified. Throws `ElixirSyntaxError` or `Refusal`. */
  settle(text: string): string;
}

function bug(what: string): Refusal {
  return new Refusal(`left as it is, because formatting ${what}. This is a bug in exfmt`);
}

/** In a file of mixed line ends, a CRLF inside a string may be meant, so the formatter decides. */
function withUnixLineEnds(text: string): string {
  const isAllCrlf = text.includes("\r\n") && !/(?<!\r)\n|\r\r\n/.test(text);
  return isAllCrlf ? text.replaceAll("\r\n", "\n") : text;
}

export function settleWith<Tree>(engine: Engine<Tree>, original: string): string {
  let text = withUnixLineEnds(original);
  if (engine.isSettled?.(text)) return text;
  let isValid = false;
  try {
    let tree = engine.parse(text);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const next = engine.format(tree);
      if (next === text) return text;
      isValid = true;
      const nextTree = engine.parse(next);
      const damage = engine.damage(tree, nextTree);
      if (damage) throw bug(`would change its ${damage}`);
      if (engine.isSettled?.(next)) return next;
      tree = nextTree;
      text = next;
    }
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    if (isValid) throw bug("would give text that does not parse");
    // The error's offsets must be those of the caller's text.
    if (text !== original) engine.format(engine.parse(original));
    throw error;
  }
  throw bug(`still changes it after ${MAX_PASSES} passes`);
}

function formatterOn<Tree>(engine: Engine<Tree>): FileFormatter {
  return {
    once: (text) => engine.format(engine.parse(text)),
    settle: (text) => settleWith(engine, text),
  };
}

const KEEP: FileFormatter = { once: (text) => text, settle: (text) => text };

interface Configured {
  readonly language: Language;
  readonly settings: Settings;
}

/** The formatter for a file. It waits only to load the template formatter, if `text` needs it. */
export async function formatterFor(text: string, file: Configured): Promise<FileFormatter> {
  const { language, settings } = file;
  const hasTemplates = language === "template" || (language === "elixir" && text.includes("~H"));
  const heex = hasTemplates && settings.formatsTemplates ? await import("../heex") : null;
  const options = heex
    ? { ...settings.options, formatSigil: heex.sigilFormatter(settings.options) }
    : settings.options;
  if (language === "elixir") {
    return formatterOn({
      isSettled: (source) => isSurelyFormatted(source, options),
      parse: parseSource,
      format: (tree) => formatParsed(tree, options),
      damage: (before, after) => findDamage(before, after, options, heex?.sigilJudge(options)),
    });
  }
  if (!heex) return KEEP;
  return formatterOn({
    parse: (template) => template,
    format: (template) => heex.formatTemplate(template, options),
    damage: (before, after) => (heex.sameTemplate(before, after, options) ? null : "content"),
  });
}

/** Formatted, stable and verified. Throws `ElixirSyntaxError` or `Refusal`. */
export async function settle(text: string, file: Configured): Promise<string> {
  return (await formatterFor(text, file)).settle(text);
}
