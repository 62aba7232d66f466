/** Normalizes calls: their callee, their parentheses and their `do` block. */
import { node, sameList } from "../quoted/building/construct";
import type { Meta } from "../quoted/meta";
import { type AccessNode, type AttributeNode, type DotNode, Flag, type Node } from "../quoted/node";
import { type Quoted, is, isBareList, isNode } from "../quoted/node";
import { asExpression } from "./normalize";
import { asSectionBody, isSplice } from "./blocks";
import { entryOf, withLastKeywords } from "./containers";
import { escapedName } from "./literals";
import { inParens } from "./operators";
import type { NormalizeOptions, NormalizeStep, Task } from "./step";
import { asItIs, each, revise, samePair } from "./step";
import { planQuotedString } from "./text";
import { isParenless } from "../quoted/parenless";
import { Atom, type Pair } from "../quoted/values";
import { LATER_SECTIONS } from "../quoted/reserved";

/** What would follow `@a` rather than be part of it, as `.b` does in `@a.b`. */
const POSTFIX_KINDS = ["remoteCall", "anonymousCall", "access", "multiAlias"];

function sectionName(entry: Quoted): string {
  const key = entryOf(entry)?.left;
  const atom = is(key, "atom") ? key.args[0] : key;
  return atom instanceof Atom ? atom.name : "";
}

/** The last argument, if it is a `do` block: the call says so, or the key is a bare `:do`. */
function sectionsOf(call: Node, mayInfer: boolean): readonly Quoted[] | null {
  const wasBlock = (call.flags & Flag.DoEnd) !== 0;
  const last = (call.args as readonly Quoted[]).at(-1);
  const entries = wasBlock && is(last, "list") ? last.args[0] : last;
  if (!isBareList(entries) || entries.length === 0) return null;
  const [first, ...later] = entries.map(sectionName);
  if (first !== "do" || !later.every((name) => LATER_SECTIONS.includes(name))) return null;
  if (wasBlock) return entries;
  const pairs = entries.map(entryOf) as Pair[];
  // Alone in a block, a splice would gain a `__block__` around it.
  const isBlock = pairs[0].left instanceof Atom && !pairs.some(({ right }) => isSplice(right));
  return mayInfer && isBlock ? entries : null;
}

function asSection(entry: Quoted): NormalizeStep {
  const pair = entryOf(entry) as Pair;
  const tasks: Task[] = [
    [asExpression, pair.left],
    [asSectionBody, pair.right],
  ];
  return [tasks, (parts) => samePair(pair, parts)];
}

function asSections(given: Quoted): NormalizeStep {
  const entries = given as readonly Quoted[];
  return [each(asSection, entries), (parts) => sameList(entries, parts)];
}

/** The name after a dot stays bare. One that comes wrapped is taken out. */
function nameOf({ args: [, name] }: DotNode): Quoted | undefined {
  return is(name, "atom") ? name.args[0] : name;
}

function planDot(dot: DotNode, name: Quoted | undefined): NormalizeStep {
  const tasks: Task[] = [[asExpression, dot.args[0]]];
  if (name !== undefined) tasks.push([name instanceof Atom ? asItIs : asExpression, name]);
  return [tasks, (args) => revise(dot, args)];
}

/** A call that was never written gets parentheses, unless it is known to go without. */
function wantsParens(call: Node, options: NormalizeOptions): boolean {
  const arity = (call.args as readonly Quoted[]).length;
  if (call.flags & (Flag.DoEnd | Flag.NoParens)) return false;
  if (typeof call.form !== "string") return arity === 0 || !call.original;
  return !call.original && !isParenless(options, call.form, arity);
}

function planArguments(call: Node, callee: Task, changes: Meta, mayInfer: boolean): NormalizeStep {
  const args = call.args as readonly Quoted[];
  const sections = sectionsOf(call, mayInfer);
  const tasks = withLastKeywords(sections ? args.slice(0, -1) : args);
  if (sections) tasks.push([asSections, sections]);
  // What a sigil's function is given first is the sigil's text.
  const [first] = args;
  if (String(call.form).startsWith("sigil_") && is(first, "interpolatedString")) {
    tasks[0] = [() => planQuotedString(first), first];
  }
  const position = sections ? {} : undefined;
  const meta = { ...changes, do: position, end: position };
  return [[callee, ...tasks], ([form, ...parts]) => revise(call, parts, meta, form)];
}

export function planCall(call: Node, options: NormalizeOptions): NormalizeStep {
  const { form } = call;
  const changes: { closing?: object; delimiter?: string } = {};
  if (wantsParens(call, options)) changes.closing = {};
  let callee: Task = [typeof form === "string" ? asItIs : asExpression, form];
  if (is(form, "dot")) {
    let name = nameOf(form);
    const text = name instanceof Atom && call.spelling === "" ? escapedName(name.name) : null;
    if (text !== null) [name, changes.delimiter] = [new Atom(text), '"'];
    callee = [() => planDot(form, name), form];
  }
  return planArguments(call, callee, changes as Meta, call.kind !== "multiAlias");
}

/** A dot that is no call's form is written as the call with no arguments. */
export function planLoneDot(dot: DotNode, options: NormalizeOptions): NormalizeStep {
  return planCall(node(dot, { no_parens: true }, []), options);
}

export function planAccess(access: AccessNode): NormalizeStep {
  return [withLastKeywords(access.args), (args) => revise(access, args)];
}

/** `@name value` has no parentheses, and `@name do: value` is not a block. */
function asAttributeBody(body: Quoted, options: NormalizeOptions): NormalizeStep {
  const hasValue = is(body, "call") && body.args.length === 1 && body.source === null;
  if (!hasValue) return asExpression(body, options);
  return planArguments(body, [asItIs, body.form], {}, false);
}

export function planAttribute(attribute: AttributeNode): NormalizeStep {
  const [given] = attribute.args;
  const protect = (body: Quoted): Quoted =>
    isNode(body) && POSTFIX_KINDS.includes(body.kind) ? inParens(body, given) : body;
  return [[[asAttributeBody, given]], ([body]) => revise(attribute, [protect(body)])];
}
