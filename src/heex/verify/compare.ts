/** The check that formatting changed only a template's layout, made before any file is written. */
import type { Judge } from "../../quoted/equal";
import { ElixirSyntaxError } from "../../tokenizer/error";
import type { HeexOptions } from "../options";
import { withinStack } from "../parse/depth";
import type { Attribute, Branch, Curly, Eex, Element } from "../parse/nodes";
import { isComponent, isForeign, isQuoted, isSlot } from "../parse/nodes";
import { isTemplateSigil, modifiersOf } from "../sigil";
import type { Cause, Fault, Mismatch } from "./causes";
import { isStringOf, sameCode, sameTokens } from "./code";
import { gapFaults } from "./gaps";
import { type Entry, Outline, parseWhole } from "./outline";
import { hasCharacterReference } from "./references";
import { sameScriptTexts } from "./scripts";
import { compareTexts } from "./texts";

type Verdict = Cause | "mismatch" | null;

const NEEDS_CODE = [":if", ":for", ":let", ":key"];

const markerOf = (node: Curly | Eex): string => (node.kind === "curly" ? "=" : node.marker);
const endingOf = ({ enders }: Branch): string => enders.map(({ code }) => code.text).join("\n");
const matchIf = (isSame: boolean): Verdict => (isSame ? null : "mismatch");

class Comparison {
  private readonly judge: Judge | null;

  constructor(
    private readonly before: Outline,
    private readonly after: Outline,
    private readonly options: HeexOptions,
  ) {
    this.judge = options.formatSigil ? sigilJudge(options) : null;
  }

  /** For two entries that are not texts. */
  compare(old: Entry, fresh: Entry): Verdict {
    if (old.kind === "open" && fresh.kind === "open") return this.elements(old.node, fresh.node);
    if (old.kind === "attribute" && fresh.kind === "attribute") {
      const { open } = this.before.entries[old.parent].node as Element;
      return this.attributes(open.name, old.node, fresh.node);
    }
    if (old.kind === "expression" && fresh.kind === "expression") {
      if (markerOf(old.node) !== markerOf(fresh.node)) return "mismatch";
      return this.code(old.node.code.text, fresh.node.code.text);
    }
    if (old.kind === "head" && fresh.kind === "head") {
      const [a, b] = [old.node.head, fresh.node.head];
      if (a.marker !== b.marker) return "mismatch";
      return sameTokens(a.code.text, b.code.text) ? null : "code";
    }
    if (old.kind === "ending" && fresh.kind === "ending") {
      return sameTokens(endingOf(old.node), endingOf(fresh.node)) ? null : "code";
    }
    if (old.kind === "comment" && fresh.kind === "comment") {
      // One that is in a script moves with the script's lines.
      const [a, b] = [old.node.text, fresh.node.text];
      return matchIf(a === b || a.replace(/\s+/g, " ") === b.replace(/\s+/g, " "));
    }
    return matchIf(old.kind === fresh.kind);
  }

  private code(before: string, after: string): Verdict {
    return sameCode(before, after, this.options, this.judge) ? null : "code";
  }

  private elements(old: Element, fresh: Element): Verdict {
    if (old.open.name !== fresh.open.name || !old.close !== !fresh.close) return "mismatch";
    if (!old.close || !fresh.close || !isForeign(old.open.name)) return null;
    const before = this.before.text.slice(old.open.end, old.close.start);
    const after = this.after.text.slice(fresh.open.end, fresh.close.start);
    return sameScriptTexts(old.open, before, after) ? null : "scriptText";
  }

  private attributes(tag: string, old: Attribute, fresh: Attribute): Verdict {
    const [before, after] = [old.value, fresh.value];
    if (old.name !== fresh.name) return "mismatch";
    if (!before || !after) return matchIf(before === after);
    if (isQuoted(before)) return matchIf(isQuoted(after) && before.text === after.text);
    if (!isQuoted(after)) return this.code(before.text, after.text);
    if (NEEDS_CODE.includes(old.name) || !isStringOf(before.text, after.text)) {
      return "unwrappedString";
    }
    // HEEx escapes the value of code in an HTML tag, and a component gets the same string either way.
    const isHtml = !isComponent(tag) && !isSlot(tag);
    return isHtml && hasCharacterReference(after.text) ? "characterReference" : null;
  }
}

/** All that `after` changes of the page that `before` gives, or else the first mismatch. */
export function findFaults(
  before: Outline,
  after: Outline,
  options: HeexOptions,
): Fault[] | Mismatch {
  const comparison = new Comparison(before, after, options);
  const faults: Fault[] = [];
  let hasChangedGap = false;
  for (let index = 0; index < before.entries.length; index++) {
    const old = before.entries[index];
    const fresh = after.entries.at(index);
    if (old.kind !== fresh?.kind) return { index, cause: "mismatch" };
    if (old.kind === "text") {
      const change = compareTexts(before, after, index);
      if (change === "gaps") hasChangedGap = true;
      else if (change?.cause === "mismatch") return change;
      else if (change) faults.push(change);
      continue;
    }
    const cause = comparison.compare(old, fresh);
    if (cause === "mismatch") return { index, cause };
    if (cause) faults.push({ index: before.pieceAt(index), cause });
  }
  const index = before.entries.length - 1;
  if (after.entries.length > before.entries.length) return { index, cause: "mismatch" };
  return faults.length === 0 && hasChangedGap ? gapFaults(before, after) : faults;
}

/** Whether `after` says what `before` did, as `options` migrate it. False if either is not valid. */
export function sameTemplate(before: string, after: string, options: HeexOptions): boolean {
  if (before === after) return true;
  try {
    const [old, fresh] = [parseWhole(before, options), parseWhole(after, options)];
    const faults = withinStack(old.source, () =>
      findFaults(new Outline(old), new Outline(fresh), options),
    );
    return Array.isArray(faults) && faults.length === 0;
  } catch (error) {
    if (error instanceof ElixirSyntaxError) return false;
    throw error;
  }
}

/** Compares two `~H` sigils as templates, and leaves all else to the usual comparison. */
export function sigilJudge(
  options: HeexOptions,
  isKnownSame?: (before: string, after: string) => boolean,
): Judge {
  return (a, b) => {
    if (!isTemplateSigil(a, options) || !isTemplateSigil(b, options)) return undefined;
    const [before] = a.args[0].args;
    const [after] = b.args[0].args;
    if (typeof before !== "string" || typeof after !== "string") return undefined;
    if (modifiersOf(a) !== modifiersOf(b)) return false;
    if (isKnownSame?.(before, after)) return true;
    return sameTemplate(before, after, { ...options, formatSigil: undefined });
  };
}
