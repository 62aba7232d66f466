/** What Elixir takes in a guard, in a pattern and in a typespec. Each function judges one node. */
import { In, Role, type Site } from "../../names/site";
import { isOperator } from "../../quoted/guards";
import { type Node, type Quoted, is } from "../../quoted/node";
import type { CodeFile } from "../code-file";
import { calleeKind, callOf } from "./new-sites";

/** `unknown` is for a call that is allowed if it is of a macro, or of a type. */
export type Verdict = "allowed" | "unknown" | "refused";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

const DATA = words(`alias atom attribute bitstring charlist float integer list map struct tuple
  variable nullary steppedRange captureArgument guard`);
/** These join the parts of a head, a clause or a container, and compute nothing. */
const SYNTAX = words("when :: | \\\\ <- |> unquote unquote_splicing var!");

const GUARD_OPERATORS = words("!= !== * + - / < <= == === > >= and or not in .. <>");
const SHARED_GUARDS = `abs binary_part bit_size byte_size ceil div floor hd length map_size node rem
  round self tl trunc tuple_size`;
const BITWISE_GUARDS = "band bnot bor bsl bsr bxor";

/** The functions that a guard may call, beside those of Kernel and Erlang that start with `is_`. */
const GUARD_FUNCTIONS: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["Kernel", words(`${SHARED_GUARDS} elem ${[...GUARD_OPERATORS].join(" ")}`)],
  ["Bitwise", words(`${BITWISE_GUARDS} &&& <<< >>> ||| ^^^ ~~~`)],
  [":erlang", words(`${SHARED_GUARDS} ${BITWISE_GUARDS} element float map_get size xor`)],
]);

/** The modules whose macros are all known to be no guards and no patterns, unless listed here. */
const CORE = words("Kernel Kernel.SpecialForms Logger Application");

const TYPE_OPERATORS = words("| :: .. when - + *");
const BUILT_IN_TYPES = words(`any arity as_boolean atom binary bitstring boolean byte char charlist
  float fun function identifier integer iodata iolist keyword list map maybe_improper_list mfa module
  neg_integer no_return node non_neg_integer none nonempty_binary nonempty_bitstring
  nonempty_charlist nonempty_improper_list nonempty_list nonempty_maybe_improper_list number optional
  pid port pos_integer record reference required struct term timeout tuple t unquote unquote_splicing`);

const verdictOf = (isAllowed: boolean): Verdict => (isAllowed ? "allowed" : "refused");

/** Whether a sigil becomes a literal when it is compiled. */
function isLiteralSigil(node: Quoted): boolean {
  if (!is(node, "sigil") || /^sigil_r$/i.test(node.form)) return false;
  return node.args[0].args.every((part) => typeof part === "string");
}

/** Whether the compiler can list what stands after `in`, as it must in a guard. */
function isListed(right: Quoted): boolean {
  const isComputed = is(right, "variable") || is(right, "access") || is(right, "captureArgument");
  const isField = is(right, "remoteCall") && is(right.form.args[0], "variable");
  return !isComputed && !isField;
}

function ofMacro(file: CodeFile, site: Site): Verdict {
  const call = callOf(file, site);
  if (!call || CORE.has(call.module ?? "")) return "refused";
  const kind = calleeKind(file, call);
  return kind === null ? "unknown" : verdictOf(kind === "macro");
}

function inGuard(file: CodeFile, site: Site): Verdict {
  const { node } = site;
  if (isOperator(node, "in")) return verdictOf(isListed(node.args[1]));
  if (node.kind === "unary" && isOperator(node.args[0], "in") && !isListed(node.args[0].args[1]))
    return "refused";
  if (node.kind === "sigil") return verdictOf(isLiteralSigil(node));
  if (node.kind === "block") return verdictOf(node.args.length === 1);
  const call = callOf(file, site);
  if (!call) return verdictOf(node.kind === "remoteCall" && !!node.meta.no_parens);

  const { name, module } = call;
  const listed = GUARD_FUNCTIONS.get(module ?? "");
  if (listed && (name === "min" || name === "max")) return verdictOf(file.supports("1.19"));
  if (listed) return verdictOf(listed.has(name) || name.startsWith("is_"));
  const verdict = ofMacro(file, site);
  // By convention only a guard has such a name.
  return verdict === "unknown" && name.startsWith("is_") ? "allowed" : verdict;
}

function inPattern(file: CodeFile, site: Site): Verdict {
  const { node, parent } = site;
  const [first] = (node.args ?? []) as readonly Quoted[];
  switch (node.kind) {
    case "sigil":
      return verdictOf(isLiteralSigil(node));
    case "block":
      return verdictOf(node.args.length === 1);
    case "unary":
      if (node.form === "^") return verdictOf(is(first, "variable") || is(first, "call"));
      return verdictOf(/^[-+]$/.test(node.form) && !is(first, "variable"));
    case "binary":
      if (node.form === "<>" || node.form === "++") return verdictOf(!is(first, "variable"));
      // `error in [KeyError]` is the head of a `rescue` clause.
      if (node.form === "in") return is(parent?.node, "clause") ? "unknown" : "refused";
      return verdictOf(node.form === "=" || node.form === "..");
    default:
      return ofMacro(file, site);
  }
}

function inTypespec(file: CodeFile, site: Site): Verdict {
  const { node } = site;
  if (node.kind === "binary" || node.kind === "unary")
    return verdictOf(TYPE_OPERATORS.has(node.form));
  if (node.kind !== "call" && node.kind !== "remoteCall")
    return verdictOf(node.kind === "clause" || node.kind === "clauses" || node.kind === "block");
  const call = callOf(file, { ...site, flags: 0 });
  if (!call) return "unknown";
  const { name, receiver, arity } = call;
  if (receiver === null ? BUILT_IN_TYPES.has(name) : name === "t") return "allowed";
  if (
    receiver === null &&
    new RegExp(`@(?:typep?|opaque)\\s+${name.replace("?", "\\?")}\\b`).test(file.text)
  )
    return "allowed";
  const isFunction = !!file.exports(call.module ?? "")?.all.has(`${name}/${arity}`);
  return isFunction && receiver !== null ? "refused" : "unknown";
}

function isTypeData({ kind }: Node): boolean {
  return DATA.has(kind) && kind !== "float" && kind !== "steppedRange";
}

/** Judges a node by the kind of code that its site is in. */
export function verdictAt(file: CodeFile, site: Site): Verdict {
  const { node, flags, role, parent } = site;
  if (role !== Role.Code && role !== Role.PipeStep) return "allowed";
  if (flags & In.Typespec) return isTypeData(node) ? "allowed" : inTypespec(file, site);
  if (!(flags & (In.Guard | In.Pattern))) return "allowed";
  if (isOperator(node, "|") && is(parent?.node, "map")) return verdictOf(!(flags & In.Pattern));
  const isData = role === Role.Code && (DATA.has(node.kind) || node.kind === "string");
  if (isData || (typeof node.form === "string" && SYNTAX.has(node.form))) return "allowed";
  return flags & In.Guard ? inGuard(file, site) : inPattern(file, site);
}
