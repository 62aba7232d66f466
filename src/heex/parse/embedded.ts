/**
 * A template's Elixir as one program, with every piece at its own offsets:
 *
 *     <p :if={@a}><%= for b <- c do %>{b}<% end %></p>
 *             @a;     for b <- c do    b;   end;
 *
 * A `;` ends each piece, so that none runs on into the next whatever operator lies between them.
 */
import { SourceText } from "../../quoted/positions/source-text";
import { styleOf } from "../../styles/style";
import { T } from "../../tokenizer/token";
import { lastToken, scanFragment } from "./fragment";
import type { Code, Element, Span, TemplateNode } from "./nodes";
import { isComponent, isQuoted } from "./nodes";
import { parseTemplate } from "./parse";
import { placedIn } from "./relocate";

export interface ComponentName extends Span {
  /** `.button` or `Shop.Cards.card`. */
  readonly name: string;
  /** The name in the closing tag. */
  readonly closing: Span | null;
}

export interface EmbeddedCode {
  /** As long as the template, so an offset in it is `start` less than the one in the file. */
  readonly code: string;
  readonly components: ComponentName[];
  /** In order. A comment that runs up to a piece's closing delimiter is not part of the piece. */
  readonly fragments: Span[];
}

/** What a piece needs around it. */
const enum Filler {
  /** A block's body follows. */
  None,
  Semicolon,
  /** Keywords. */
  Brackets,
}

interface Piece extends Span {
  filler: Filler;
}

class Collector {
  readonly pieces: Piece[] = [];
  readonly components: ComponentName[] = [];

  constructor(private readonly shift: number) {}

  addNodes(nodes: readonly TemplateNode[]): void {
    for (const node of nodes) {
      if (node.kind === "curly" || node.kind === "eex") this.addCode(node.code, Filler.Semicolon);
      if (node.kind === "element") this.addElement(node);
      if (node.kind !== "eexBlock") continue;
      this.addCode(node.head.code, Filler.None);
      for (const { children, enders } of node.branches) {
        this.addNodes(children);
        for (const ender of enders) {
          this.endStatement();
          this.addCode(ender.code, Filler.None);
        }
      }
      this.endStatement();
    }
  }

  /** After `->`, this is what makes an empty body end before the next clause's head. */
  private endStatement(): void {
    const last = this.pieces[this.pieces.length - 1];
    if (last.filler === Filler.None) last.filler = Filler.Semicolon;
  }

  private addElement({ open, children, close }: Element): void {
    const { name } = open;
    const spanAt = (at: number): Span => ({
      start: this.shift + at,
      end: this.shift + at + name.length,
    });
    if (isComponent(name)) {
      const closing = close && spanAt(close.start + "</".length);
      this.components.push({ name, ...spanAt(open.start + "<".length), closing });
    }
    for (const { value, name } of open.attributes) {
      if (value && !isQuoted(value)) this.addCode(value, Filler.Semicolon, name === "");
    }
    this.addNodes(children);
  }

  private addCode({ text, start, end }: Code, filler: Filler, mayBeKeywords = false): void {
    const fragment = mayBeKeywords || /[#;]/.test(text) ? scanFragment(text) : null;
    if (fragment) {
      const tokens = fragment.tokens.filter(({ kind }) => kind !== T.Newline);
      const code = tokens.filter(({ kind }) => kind !== T.Semicolon);
      if (code.length === 0) return;
      const comment = fragment.comments.at(-1);
      // What follows on the line would be lost in the comment, and Elixir refuses `;;`.
      if (comment && !text.includes("\n", comment.start)) end = start + comment.start;
      if (lastToken(fragment)?.kind === T.Semicolon) end = start + code[code.length - 1].end;
      if (tokens[0] !== code[0]) start += code[0].start;
      else if (mayBeKeywords && code[0].kind === T.Key) filler = Filler.Brackets;
    } else if (text.trim() === "") {
      return;
    }
    this.pieces.push({ start, end, filler });
  }
}

/** Spaces in place of `text`, with its line ends, and `marks` in the first places that are free. */
function blanked(text: string, marks: string): string {
  let used = 0;
  return text.replace(/[^\r\n]+|\r(?!\n)/g, (run) => {
    const placed = marks.slice(used, (used += run.length));
    return placed.padEnd(run.length);
  });
}

/**
 * Inside a sigil, a quote that would close it is written `\"`. The backslash becomes a space on
 * the outer side of the quote, taking such quotes to come in pairs.
 */
function withoutEscapes(template: string, after: string): string {
  const closer = /^[ \t]*("""|'''|["'|/)\]}>])/.exec(after)?.[1];
  if (!closer) return template;
  let isOpen = false;
  return template.replaceAll(`\\${closer}`, () => {
    isOpen = !isOpen || !/["']/.test(closer);
    return isOpen ? ` ${closer}` : `${closer} `;
  });
}

/**
 * Reads the template at `text[start..end]`, as it is written in the file. Spans are offsets in
 * `text`, as are the places of the `ElixirSyntaxError` for a bad template. Pass `hasCurlyBodies` as
 * false for LiveView before 1.0, where `{` in a body is text.
 */
export function embeddedCode(
  text: string,
  start: number,
  end: number,
  hasCurlyBodies = true,
): EmbeddedCode {
  const template = withoutEscapes(text.slice(start, end), text.slice(end));
  // Whatever any release compiles can be searched.
  const style = { ...styleOf({}).liveView, curlyBodies: hasCurlyBodies, bracesInNames: true };
  const toFile = (offset: number): number => start + offset;
  const { nodes } = placedIn(new SourceText(text), toFile, () =>
    parseTemplate(template, { style, keepsLegacyComments: false }),
  );
  const collector = new Collector(start);
  collector.addNodes(nodes);
  const { pieces, components } = collector;

  let code = "";
  let marks = "";
  for (const piece of pieces) {
    const opening = piece.filler === Filler.Brackets ? "[" : "";
    code += blanked(template.slice(code.length, piece.start - opening.length), marks);
    code += opening + template.slice(piece.start, piece.end);
    marks = piece.filler === Filler.None ? "" : opening ? "];" : ";";
  }
  code += blanked(template.slice(code.length), marks);
  const fragments = pieces.map((piece) => ({ start: toFile(piece.start), end: toFile(piece.end) }));
  return { code, components, fragments };
}
