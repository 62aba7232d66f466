/** Looks for an alias in the code that a file's tree does not hold: templates and doctests. */
import { type CodeFile, type Node, type Quoted, is, isCall, isNode } from "exfmt";
import { ancestorsOf, nodesIn, section } from "../../../support/shapes";
import { perFile } from "../../../support/per-file";
import { localCalls, nodesOfKind } from "../../support/find";

/** Elixir's own sigils, which hold no code that aliases apply to. */
const PLAIN_SIGIL = /^sigil_[a-zCDNRSTUW]$/;

const BRING_IN_CODE = "doctest doctest_file embed_templates defmodule __ENV__".split(" ");
/** One of those as a variable, which takes a walk to find. */
const BARE_BRINGER = /__ENV__|doctest|embed_templates/;

const wordFor = (short: string): RegExp => new RegExp(`(?<![\\w.:])${short}\\b`);

/** The file's nodes that hold code which is not in the tree, or that bring some in. */
const holdersOfCode = perFile((file): readonly Node[] => [
  ...nodesOfKind(file, "sigil").filter(({ form }) => !PLAIN_SIGIL.test(form)),
  ...(file.text.includes("iex>") ? nodesOfKind(file, "attribute") : []).filter((node) =>
    file.textOf(node).includes("iex>"),
  ),
  ...localCalls(file, ...BRING_IN_CODE),
  ...(BARE_BRINGER.test(file.text) ? nodesIn(file.tree) : []).filter(
    (node) => node.kind === "variable" && BRING_IN_CODE.includes(node.form),
  ),
]);

/** Whether a template file of the module around `at` has the word, or cannot be read. */
export function mayBeInTemplateFiles(file: CodeFile, at: Node, short: string): boolean {
  return file.embeddedTemplates(at)?.some(({ text }) => wordFor(short).test(text)) ?? true;
}

/** A doctest's example reaches from its first prompt to the next blank line. */
const EXAMPLE = /iex(?:\(\d+\))?>.*?(?=\n\s*\n|$)/gs;

/** Whether the examples of the module that a `doctest` names have the word, or cannot be read. */
function mayBeInDoctests(file: CodeFile, named: Quoted | undefined, short: string): boolean {
  const module = isNode(named) ? file.moduleOf(named) : null;
  const source = module === null ? null : file.sourceOf(module);
  // Docs that are read from another file are not in the source.
  if (source === null || /@external_resource|File\.read/.test(source)) return true;
  return (source.match(EXAMPLE) ?? []).some((example) => wordFor(short).test(example));
}

/** Whether a template or a doctest that these neighbouring statements hold or bring in may use the name. */
export function mayBeUsedUnseen(
  file: CodeFile,
  statements: readonly Node[],
  short: string,
): boolean {
  const word = wordFor(short);
  const [from, to] = [statements[0]?.range, statements.at(-1)?.range];
  const isAmong = ({ range }: Node): boolean =>
    !!from &&
    !!to &&
    !!range &&
    range.start.offset >= from.start.offset &&
    range.end.offset <= to.end.offset;
  return holdersOfCode(file)
    .filter(isAmong)
    .some((holder) => {
      if (is(holder, "sigil") || is(holder, "attribute")) return word.test(file.textOf(holder));
      if (isCall(holder, "doctest")) return mayBeInDoctests(file, holder.args[0], short);
      if (isCall(holder, "embed_templates")) return mayBeInTemplateFiles(file, holder, short);
      if (isCall(holder, "defmodule")) {
        const body = section(holder.args, "do");
        return isNode(body) && mayBeInTemplateFiles(file, body, short);
      }
      if (!is(holder, "variable")) return true;
      // `__ENV__` takes the aliases along to code that is read from a string or a file.
      const above = ancestorsOf(file, holder).find((each) => is(each, "remoteCall"));
      return above !== undefined && /^(Code|EEx)\./.test(file.textOf(above));
    });
}
