/** The code and the names of components in a file's templates, each as a tree of its own. */
import { embeddedCode } from "../heex/index";
import { type Scope, templateScope } from "../names/scope";
import { ElixirSyntaxError } from "../tokenizer/error";
import type { Code } from "./code";
import { mayHold, offsetsOf } from "./offsets";
import { type Part, type Span, makePart, parseSpan, pieceParser } from "./parts";
import { isTemplateSigil, nodesOf, sigilContent } from "./parts";

const LET = /\s:let\s*=\s*\{\s*$/;

/** Where a template's text lies, and what surrounds it. */
interface Template extends Span {
  readonly scope: Scope;
  readonly flags: number;
}

/** `templates` are in order. One that cannot be read is told to `onUnreadable`, and has no parts. */
function templateParts<T extends Template>(
  { source, text, path, settings }: Code,
  templates: readonly T[],
  onUnreadable: (template: T, error: ElixirSyntaxError) => void,
): Part[] {
  if (templates.length === 0) return [];
  const hasCurlyBodies = settings.hasCurlyBodies?.(path) ?? true;
  const reading = <Result>(template: T, read: () => Result[]): Result[] => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof ElixirSyntaxError)) throw error;
      onUnreadable(template, error);
      return [];
    }
  };

  const pieces = templates.flatMap((template) =>
    reading(template, () => {
      const { start, end } = template;
      const embedded = embeddedCode(text, start, end, hasCurlyBodies);
      return [{ start, text: embedded.code, embedded, template }];
    }),
  );
  const parse = pieceParser(source, pieces);
  return pieces.flatMap((piece) =>
    reading(piece.template, () => {
      const { scope, flags } = piece.template;
      const { fragments, components } = piece.embedded;
      const names = components.map((component) => {
        const start = component.start + (component.name.startsWith(".") ? 1 : 0);
        const name = parseSpan(source, text, { start, end: component.end });
        const tags = component.closing ? [component, component.closing] : [component];
        return makePart("component", name, scope, flags, tags);
      });
      const patterns = fragments.filter(({ start }) =>
        LET.test(text.slice(Math.max(start - 40, 0), start)),
      );
      return [
        { ...makePart("template", parse(piece), scope, flags, fragments), patterns },
        ...names,
      ];
    }),
  );
}

/** The parts of a file that is one template. Throws `ElixirSyntaxError`. */
export function templateFileParts(code: Code): Part[] {
  const scope = templateScope(code.project, code.path);
  return templateParts(code, [{ start: 0, end: code.text.length, scope, flags: 0 }], (_, error) => {
    throw error;
  });
}

/** The parts of the `~H` sigils in `main`. A sigil that cannot be read is added to `code.unreadable`. */
export function sigilParts(code: Code, main: Part): Part[] {
  const { text, settings, unreadable } = code;
  const templates = nodesOf(main, mayHold(offsetsOf("~H", text)))
    .filter(isTemplateSigil)
    .map((node) => ({ ...main.sites.of(node), ...sigilContent(node) }))
    .filter(({ start, end }) => settings.isRelevant?.(text.slice(start, end)) ?? true);
  return templateParts(code, templates, ({ node }, error) => unreadable.push({ node, error }));
}
