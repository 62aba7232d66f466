/**
 * Normalizes strings, charlists, quoted atoms and sigils. With a `delimiter`, a node holds its text
 * as written. Without one it holds a value, which is escaped here.
 */
import { charlistInterpolation, isBareAtom, stringInterpolation } from "../quoted/classify";
import { node, sameList } from "../quoted/building/construct";
import type { CharlistNode, Node, NodeOfKind, Quoted, SigilNode, StringNode } from "../quoted/node";
import { is } from "../quoted/node";
import { asExpression } from "./normalize";
import { type NormalizeStep, type Task, andThen, asItIs, done, revise } from "./step";
import { escapeText } from "../quoted/spelling/literals";
import { Atom, Bytes } from "../quoted/values";

type Binary = NodeOfKind<"interpolatedString" | "bitstring">;

const SIGIL_DELIMITERS = ['""', "//", "||", "''", "()", "[]", "{}", "<>"];
/** Text whose value is empty, which keeps the place of an empty part. */
const LINE_CONTINUATION = "\\\n";

const isText = (part: Quoted | undefined): part is string | Bytes =>
  typeof part === "string" || part instanceof Bytes;

/** The formatter escapes each `quote` itself, so a backslash before one would be doubled. */
export function withBareQuotes(text: string, quote: string): string {
  if (!text.includes(`\\${quote}`)) return text;
  return text.replace(/\\([^])/g, (escape, character) => (character === quote ? quote : escape));
}

function escapedParts(parts: readonly Quoted[]): Quoted[] {
  const escaped: Quoted[] = [];
  for (const part of parts) {
    const previous = escaped.at(-1);
    if (!isText(part)) escaped.push(part);
    else if (typeof previous !== "string") escaped.push(escapeText(part));
    else {
      const text = escapeText(part);
      const opens = previous.endsWith("#") && text.startsWith("{");
      escaped[escaped.length - 1] = (opens ? `${previous.slice(0, -1)}\\#` : previous) + text;
    }
  }
  if (escaped.length === 1) return escaped;
  // A heredoc that starts with `#{` has an empty first part, which no plain string can have.
  if (escaped[0] === "") escaped.shift();
  return escaped.map((part) => (part === "" ? LINE_CONTINUATION : part));
}

const endsLine = (parts: readonly Quoted[]): boolean => {
  const last = parts.at(-1);
  return typeof last === "string" && (last.endsWith("\n") || (last === "" && parts.length === 1));
};

/** The parts as they are to be written, and their delimiter. A heredoc has to end its last line. */
function written(parts: readonly Quoted[], given: string, quote: string): [Quoted[], string] {
  if (given === "") return [escapedParts(parts), quote];
  const delimiter = given.length === 3 && endsLine(parts) ? given : quote;
  const fit = (part: Quoted): Quoted => {
    if (part instanceof Bytes) return escapeText(part);
    return typeof part === "string" && delimiter === quote ? withBareQuotes(part, quote) : part;
  };
  return [parts.map(fit), delimiter];
}

export function normalizeString(string: StringNode): Node {
  const [parts, delimiter] = written(string.args, string.spelling, '"');
  return revise(string, parts, { delimiter });
}

export function normalizeCharlist(charlist: CharlistNode): Node {
  const text = charlist.args[0].map((code) => String.fromCodePoint(code)).join("");
  const [[fitted], delimiter] = written([text], charlist.spelling, "'");
  const codes = Array.from(fitted as string, (character) => character.codePointAt(0) as number);
  return revise(charlist, [sameList(charlist.args[0], codes)], { delimiter });
}

/** `~c"..."` for a list of printable characters. */
export function charlistSigil(list: Node, codes: readonly number[]): Node {
  const text = escapeText(codes.map((code) => String.fromCharCode(code)).join(""));
  return revise(list, [node("<<>>", {}, [text]), []], { delimiter: '"' }, "sigil_c");
}

/** `Kernel.to_string(code)`, with or without `::binary` around it. Only the code is an expression. */
function asInterpolation(part: Quoted): NormalizeStep {
  const outer = part as Node;
  const [first, ...rest] = outer.args as readonly Quoted[];
  const role = outer.kind === "binary" ? asInterpolation : asExpression;
  return [[[role, first]], ([inner]) => revise(outer, [inner, ...rest])];
}

function partTasks(parts: readonly Quoted[]): Task[] {
  return parts.map((part) => [isText(part) ? asItIs : asInterpolation, part]);
}

/** Whether a `<<>>` is a string with `#{}` in it. `<<"a", "b">>` is not, unless it has a delimiter. */
export function isInterpolation({ args, spelling }: Binary): boolean {
  const code = args.filter((part) => !isText(part));
  const isString = code.every((part) => stringInterpolation(part) !== undefined);
  return isString && (code.length > 0 || (spelling !== "" && args.length > 0));
}

export function planQuotedString(string: Binary): NormalizeStep {
  const [parts, delimiter] = written(string.args, string.spelling, '"');
  return [partTasks(parts), (results) => revise(string, results, { delimiter })];
}

/** `null` for a call of `List.to_charlist` that has no interpolation in it. */
export function planQuotedCharlist(
  charlist: NodeOfKind<"interpolatedCharlist">,
): NormalizeStep | null {
  const [given] = charlist.args;
  if (!given.some((part) => charlistInterpolation(part) !== undefined)) return null;
  const [parts, delimiter] = written(given, charlist.spelling, "'");
  return [
    partTasks(parts),
    (results) => revise(charlist, [sameList(given, results)], { delimiter }),
  ];
}

/** `null` for any call but the `:erlang.binary_to_atom` that `:"a#{b}"` stands for. */
export function planQuotedAtom(
  call: NodeOfKind<"interpolatedAtom" | "remoteCall">,
  isKey: boolean,
): NormalizeStep | null {
  const [module, name] = call.form.args;
  const [content, encoding] = call.args;
  const isConversion = isBareAtom(module, "erlang") && isBareAtom(name, "binary_to_atom");
  if (!isConversion || call.args.length !== 2 || !isBareAtom(encoding, "utf8")) return null;
  if (!is(content, "interpolatedString") && !is(content, "bitstring")) return null;
  if (content.args.length === 0) return done(node("__block__", {}, [new Atom("")]));
  if (!isInterpolation(content)) return null;

  const [parts] = written(content.args, call.spelling || content.spelling, '"');
  const changes = {
    delimiter: call.spelling || '"',
    format: isKey ? "keyword" : undefined,
  } as const;
  return andThen([partTasks(parts), (results) => revise(content, results)], (result) =>
    revise(call, [result, encoding], changes),
  );
}

/** A sigil's backslashes are its content, so no backslash may stand before its closer. */
function canClose(parts: readonly Quoted[], closer: string): boolean {
  return parts.every((part) => {
    if (typeof part !== "string") return true;
    const text = part.replaceAll("\\\\", "__");
    return !text.includes(`\\${closer}`) && !text.endsWith("\\");
  });
}

function sigilDelimiter(parts: readonly Quoted[], given: string): string {
  const heredocs = endsLine(parts) ? ['"""', "'''"] : [];
  const choices = [...SIGIL_DELIMITERS, ...heredocs.map((quotes) => quotes + quotes)]
    .filter((both) => canClose(parts, both.slice(both.length / 2)))
    .map((both) => both.slice(0, both.length / 2));
  if (choices.length === 0) throw new TypeError("No delimiter can enclose this sigil's text.");
  return choices.includes(given) ? given : choices[0];
}

/** A sigil's text is never a value: the sigil's macro gets it as it is written. */
export function planSigil(sigil: SigilNode): NormalizeStep {
  const [content, modifiers] = sigil.args;
  const interpolates = /^sigil_[a-z]/.test(sigil.form);
  const parts = content.args.map((part) =>
    interpolates && typeof part === "string"
      ? part.replace(/\\[^]|#\{/g, (found) => (found === "#{" ? "\\#{" : found))
      : part,
  );
  const delimiter = sigilDelimiter(parts, sigil.spelling);
  return [
    partTasks(parts),
    (results) => revise(sigil, [revise(content, results), modifiers], { delimiter }),
  ];
}

/** Whether a `sigil` node can be written as one: `sigil_foo("a", [])` is only a call. */
export function isWritableSigil({ form, args: [content, modifiers] }: SigilNode): boolean {
  const hasName = /^sigil_[a-z]$/.test(form);
  const hasRawName = /^sigil_[A-Z][A-Z\d]*$/.test(form) && content.args.every(isText);
  const isModifier = (code: number): boolean => /^[a-zA-Z\d]$/.test(String.fromCharCode(code));
  return (hasName || hasRawName) && modifiers.every(isModifier);
}
