/** Lists where the old name still stands in strings, docs, comments and a template's text. */
import { isMarkdown } from "../languages/index";
import { counted } from "../problems/wording";
import { isCall } from "../quoted/guards";
import { type Node, is } from "../quoted/node";
import type { CodeFile } from "../rewrite/code-file";
import { DOCS, isReference } from "../rewrite/doctests";

const PROSE = "text mentions";
const TEXT_KINDS = new Set(["string", "interpolatedString", "charlist", "sigil"]);
/** The sigils of templates that exfmt does not read. */
const UNREAD_TEMPLATES = new Set(["sigil_E", "sigil_e", "sigil_L", "sigil_F"]);

/** Whether what a rename left, going by its reason, is only words for people. */
export const isProse = (reason: string): boolean => reason.startsWith(PROSE);

/** The offsets at which a name in code ends. A reference in a doc is code only if it is renamed. */
function namesInCode(file: CodeFile): Set<number> {
  const changed = new Set(file.changes.map(({ focus }) => file.partOf(focus)));
  const ends = new Set<number>();
  for (const node of file.nodes()) {
    if (isReference(file.doctestAt(node)) && !changed.has(file.partOf(node))) continue;
    if (node.kind === "alias" || node.kind === "atom") {
      for (let offset = node.start + 1; offset <= node.end; offset++) ends.add(offset);
    } else if (node.kind === "remoteCall") {
      ends.add(node.form.end);
    } else if (node.kind === "call" || node.kind === "variable") {
      ends.add(node.anchor + node.form.length);
    }
  }
  return ends;
}

/** The string or the sigil that has `offset` in it, unless that is a doc or a `~H` template. */
export function stringAt(file: CodeFile, offset: number): Node | undefined {
  const [text] = file.select(
    ({ kind, start, end }) => start <= offset && offset < end && TEXT_KINDS.has(kind),
  );
  const owner = text && file.parent(text);
  return text?.form === "sigil_H" || (is(owner, "call") && DOCS.has(owner.form)) ? undefined : text;
}

/** A doctest runs from its `iex>` to the next blank line or the end of the doc. */
function isInDoctest(text: string, offset: number): boolean {
  const prompt = text.lastIndexOf("iex>", offset);
  return prompt >= 0 && !/\n\s*\n|"""|'''|```/.test(text.slice(prompt, offset));
}

/** Whether a mention is a call, or all that its string holds, as a module's name that is looked up is. */
function mayBeCode(file: CodeFile, start: number, end: number): boolean {
  const string = stringAt(file, start);
  if (string === undefined) return false;
  if (is(string, "sigil") && UNREAD_TEMPLATES.has(string.form)) return true;
  const rest = file.text.slice(end, end + 200);
  const isWhole = /["']/.test(file.text[start - 1]) && /^(?:\.[A-Z]\w*)*(?:["']|\.#\{)/.test(rest);
  const isTestName = ["test", "describe"].some((name) => isCall(file.parent(string), name));
  return !isTestName && (isWhole || /^(?:\.\w+[?!]?)*\(/.test(rest));
}

/** Each match of `pattern` must end with the name. `counts` may pass over one, by its offset. */
export function reportMentions(
  file: CodeFile,
  pattern: string,
  name: string,
  counts: (match: RegExpExecArray) => boolean = () => true,
): void {
  const { text } = file;
  const prose: [start: number, end: number][] = [];
  let inCode: Set<number> | undefined;
  for (const match of text.matchAll(new RegExp(pattern, "g"))) {
    const [start, end] = [match.index, match.index + match[0].length];
    const isClosingTag = /<\/[\w.]*$/.test(text.slice(Math.max(start - 100, 0), start));
    if (isClosingTag || (inCode ??= namesInCode(file)).has(end) || !counts(match)) continue;
    if (isInDoctest(text, start)) {
      const reason = `a doctest mentions ${name} in text or in code that cannot be read, and may now fail`;
      file.reportText(start, end, reason);
    } else if (mayBeCode(file, start, end)) {
      file.reportText(start, end, `a string mentions ${name}, and may be read as code`);
    } else {
      prose.push([start, end]);
    }
  }
  // A guide may name a module on every line, and is listed once.
  if (isMarkdown(file.path) && prose.length > 1)
    file.reportText(...prose[0], `${PROSE} ${name}, ${counted(prose.length, "time")} in this file`);
  else for (const span of prose) file.reportText(...span, `${PROSE} ${name}`);
}
