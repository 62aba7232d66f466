/** `~H` sigils: which hold a template to format, and the way from their content back to the file. */
import { type Quoted, type SigilNode, is } from "../quoted/node";
import type { SourceText } from "../quoted/positions/source-text";
import { type StyleOptions, styleOf } from "../styles/style";
import { placedIn } from "./parse/relocate";

export function modifiersOf(sigil: SigilNode): string {
  return sigil.args[1].map((code) => String.fromCharCode(code)).join("");
}

export function isTemplateSigil(quoted: Quoted, options: StyleOptions): quoted is SigilNode {
  if (!is(quoted, "sigil") || quoted.form !== "sigil_H") return false;
  return modifiersOf(quoted) !== "noformat" || !styleOf(options).liveView.noformatModifier;
}

/** `content` is the sigil's text less a heredoc's indentation and the `\` of escaped delimiters. */
function offsetInFile(file: string, sigil: SigilNode, content: string, offset: number): number {
  const indentation = sigil.args[0].meta.indentation;
  let at =
    indentation === undefined ? sigil.start + '~H"'.length : file.indexOf("\n", sigil.start) + 1;
  for (let index = 0; ; index++, at++) {
    if (indentation !== undefined && file[at - 1] === "\n") {
      const margin = at + indentation;
      while (at < margin && (file[at] === " " || file[at] === "\t")) at++;
    }
    if (file[at] === "\\" && content[index] !== "\\") at++;
    if (index >= offset) return Math.min(at, sigil.end);
  }
}

/** A heredoc's content ends in a newline, and that of any other sigil does not. */
export const endingOf = (sigil: SigilNode): string => (sigil.spelling.length === 3 ? "\n" : "");

/** A sigil's file and where an offset of its `content` is there; `null` for one that was built. */
export function placeInFile(
  sigil: SigilNode,
  content: string,
  offset: number,
): [file: SourceText, offset: number] | null {
  const parsed = sigil.original;
  if (!is(parsed, "sigil") || !parsed.source) return null;
  return [parsed.source, offsetInFile(parsed.source.text, parsed, content, offset)];
}

/** Runs `work` on a sigil's `content`, and places a syntax error from it in the sigil's file. */
export function placedInSigil<Result>(
  sigil: SigilNode,
  content: string,
  work: () => Result,
): Result {
  const parsed = sigil.original;
  if (!is(parsed, "sigil") || !parsed.source) return work();
  const { source } = parsed;
  return placedIn(source, (offset) => offsetInFile(source.text, parsed, content, offset), work);
}
