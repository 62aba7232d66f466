/**
 * Tells which occurrences of a name are one variable.
 *
 *     x = 1        binds a variable
 *     x = x + 1    reads that one, and binds another
 */
import { isCall, isOperator } from "../quoted/guards";
import {
  type CallNode,
  type Node,
  type Quoted,
  type VariableNode,
  is,
  isBareList,
} from "../quoted/node";
import { Pair } from "../quoted/values";
import { childrenOf } from "../quoted/walking/rebuild";
import { isDefinition } from "./definitions";
import { findOption, listElements } from "./shapes";
import {
  CONTEXT_POSITIONS,
  TYPESPECS,
  capturedName,
  matchesPatterns,
  patternPosition,
} from "./site-rules";
import { Role } from "./site";

/** The variables that can be read at one place, each as the node that binds it. */
type Bound = ReadonlyMap<string, VariableNode>;

/** For each occurrence, the one that binds it, which may be itself; `null` if nothing here does. */
export type Binders = Map<VariableNode, VariableNode | null>;

/** What these bind in their pattern is gone after them. */
const KEEPS_NO_BINDINGS = new Set(["match?", "refute_receive", "refute_received"]);

const SEGMENT_TYPES = new Set(
  "big binary bits bitstring bytes float integer little native signed unsigned utf16 utf32 utf8".split(
    " ",
  ),
);

const isSpecial = (name: string): boolean => name === "_" || /^__[A-Z]+__$/.test(name);

const hasGenerator = (call: Quoted): boolean =>
  is(call, "call") && call.args.some((argument) => isOperator(argument, "<-"));

/** The `unquote`s in code whose other variables are not those around it. */
function unquotedIn(code: Quoted): Quoted[] {
  const isUnquote = isCall(code, "unquote") || isCall(code, "unquote_splicing");
  return isUnquote ? [...code.args] : childrenOf(code).flatMap(unquotedIn);
}

class VariableWalk {
  readonly binders: Binders = new Map();
  /** Inside a `def` or a `test`, what is bound around it. An `unquote` there reads those, and no parameter. */
  private aroundDefinition: Bound | null = null;

  /** Gives what is bound after the expression. */
  expression(quoted: Quoted, bound: Bound): Bound {
    if (is(quoted, "variable")) {
      if (!isSpecial(quoted.form)) this.binders.set(quoted, bound.get(quoted.form) ?? null);
      return bound;
    }
    if (is(quoted, "block"))
      return quoted.args.reduce((next: Bound, each) => this.expression(each, next), bound);
    if (isOperator(quoted, "=") || isOperator(quoted, "<-"))
      return this.match([quoted.args[0]], this.expression(quoted.args[1], bound));
    if (is(quoted, "call")) return this.call(quoted, bound);
    if (is(quoted, "clause")) return this.clause(quoted, null, bound);
    if (is(quoted, "bitstring")) return this.bitstring(quoted.args, bound);
    return this.siblings(operandsOf(quoted), bound);
  }

  /** None of a call's arguments sees what another binds, and the code after it sees them all. */
  private siblings(items: readonly Quoted[], bound: Bound): Bound {
    let after = bound;
    for (const item of items) {
      const next = this.expression(item, bound);
      if (next !== bound)
        after = new Map([...after, ...[...next].filter(([name, at]) => bound.get(name) !== at)]);
    }
    return after;
  }

  private bitstring(segments: readonly Quoted[], bound: Bound): Bound {
    const last = segments.at(-1);
    if (isOperator(last, "<-"))
      return this.match(
        [...segments.slice(0, -1), last.args[0]],
        this.expression(last.args[1], bound),
      );
    for (const segment of segments) {
      const [value, specifier] = isOperator(segment, "::") ? segment.args : [segment, []];
      this.expression(value, bound);
      this.sizes(specifier, bound);
    }
    return bound;
  }

  /** In `binary-size(n)` only `n` is a variable, and in `::n` it is one if it is bound. */
  private sizes(specifier: Quoted, bound: Bound): void {
    if (is(specifier, "binary")) for (const each of specifier.args) this.sizes(each, bound);
    else if (
      !is(specifier, "variable") ||
      (bound.has(specifier.form) && !SEGMENT_TYPES.has(specifier.form))
    )
      this.expression(specifier, bound);
  }

  private match(patterns: readonly Quoted[], bound: Bound): Bound {
    const fresh = new Map<string, VariableNode>();
    const both = (): Bound => new Map([...bound, ...fresh]);
    const visit = (quoted: Quoted): void => {
      if (is(quoted, "variable")) {
        if (isSpecial(quoted.form)) return;
        if (!fresh.has(quoted.form)) fresh.set(quoted.form, quoted);
        this.binders.set(quoted, fresh.get(quoted.form) ?? null);
      } else if (
        (is(quoted, "unary") && quoted.form === "^") ||
        isCall(quoted, "unquote") ||
        isCall(quoted, "unquote_splicing")
      ) {
        this.expression(quoted, bound);
      } else if (is(quoted, "guard") || isOperator(quoted, "when")) {
        quoted.args.slice(0, -1).forEach(visit);
        this.expression(quoted.args.slice(-1), both());
      } else if (isOperator(quoted, "\\\\") || isOperator(quoted, "::")) {
        visit(quoted.args[0]);
        if (quoted.form === "::") this.sizes(quoted.args[1], both());
        else this.expression(quoted.args[1], bound);
      } else {
        operandsOf(quoted).forEach(visit);
      }
    };
    patterns.forEach(visit);
    return both();
  }

  private clause(clause: Node & { kind: "clause" }, owner: CallNode | null, bound: Bound): Bound {
    const [head, body] = clause.args;
    const isPattern = matchesPatterns(owner, clause);
    this.expression(body, isPattern ? this.match(head, bound) : this.expression(head, bound));
    return bound;
  }

  private call(call: CallNode, bound: Bound): Bound {
    const { form, args } = call;
    if (form === "quote") return this.quote(call, bound);
    if (this.aroundDefinition && (form === "unquote" || form === "unquote_splicing")) {
      this.siblings(args, this.aroundDefinition);
      return bound;
    }
    if (this.aroundDefinition === null && (isDefinition(call) || CONTEXT_POSITIONS.has(form))) {
      this.aroundDefinition = bound;
      this.call(call, bound);
      this.aroundDefinition = null;
      return bound;
    }
    const last = args.at(-1);
    const blocks = last && findOption([last], "do") ? (listElements(last) ?? []) : [];
    const plain = blocks.length > 0 ? args.slice(0, -1) : args;
    const position = isDefinition(call) ? 0 : patternPosition(call, Role.Code);
    const isChain = form === "for" || form === "with" || hasGenerator(call);

    let inside = isChain
      ? plain.reduce((next: Bound, each) => this.step(each, next, bound), bound)
      : this.siblings(
          plain.filter((_, index) => index !== position),
          bound,
        );
    if (position >= 0) inside = this.match(patternsAt(call, position), inside);
    for (const block of blocks) {
      const body = block instanceof Pair ? block.right : block;
      const start = isChain && !findOption([[block]], "do") ? bound : inside;
      const clauses = listElements(body)?.filter((each) => is(each, "clause")) ?? [];
      if (clauses.length === 0) this.expression(body, start);
      for (const clause of clauses) this.clause(clause, call, start);
    }
    // In `check all x <- xs do`, the block belongs to the call around the one that binds.
    const bindsForBlock = isChain || position >= 0 || plain.some(hasGenerator);
    const isEnclosed = KEEPS_NO_BINDINGS.has(form) || (bindsForBlock && blocks.length > 0);
    return isEnclosed || isDefinition(call) ? bound : inside;
  }

  /** One argument of `for` or `with`. An option, such as `into:`, sees none of the others. */
  private step(argument: Quoted, bound: Bound, outside: Bound): Bound {
    if (!isBareList(argument)) return this.expression(argument, bound);
    this.expression(argument, outside);
    return bound;
  }

  /** The variables of quoted code are its own, and only what it unquotes reads those around it. */
  private quote({ args }: CallNode, bound: Bound): Bound {
    const body = findOption(args, "do")?.right ?? [];
    this.expression(findOption(args, "bind_quoted")?.right ?? [], bound);
    const inner = new VariableWalk();
    inner.expression(body, new Map());
    for (const [node, binder] of inner.binders) if (binder) this.binders.set(node, binder);
    if (!findOption(args, "bind_quoted")) this.siblings(unquotedIn(body), bound);
    return bound;
  }
}

/** A node's children, less those that look like variables and are names: `@x`, `&x/1`, `|> x`. */
function operandsOf(quoted: Quoted): readonly Quoted[] {
  if (is(quoted, "attribute")) {
    const [named] = quoted.args;
    if (is(named, "call") && TYPESPECS.has(named.form)) return unquotedIn(named);
    return is(named, "variable") ? [] : childrenOf(named);
  }
  if (is(quoted, "capture") && is(capturedName(quoted.args[0])?.callee, "variable")) return [];
  if (isOperator(quoted, "|>") && is(quoted.args[1], "variable")) return [quoted.args[0]];
  return childrenOf(quoted);
}

/** The head of `def total do` looks like a variable, and is none. */
function patternsAt(call: CallNode, position: number): readonly Quoted[] {
  const pattern = call.args[position] ?? [];
  const head = isOperator(pattern, "when") ? pattern.args[0] : pattern;
  return isDefinition(call) && is(head, "variable") ? [] : [pattern];
}

export function bindersIn(code: Quoted): Binders {
  const walk = new VariableWalk();
  walk.expression(code, new Map());
  return walk.binders;
}

export interface Variables {
  /** The names that it binds for the code after it. */
  readonly binds: ReadonlySet<string>;
  /** The names that it reads from the code around it. */
  readonly uses: ReadonlySet<string>;
}

/** The variables of an expression, taken alone. */
export function variablesOf(code: Quoted): Variables {
  const walk = new VariableWalk();
  const after = walk.expression(code, new Map());
  const free = [...walk.binders].flatMap(([node, binder]) => (binder ? [] : [node.form]));
  return { binds: new Set(after.keys()), uses: new Set(free) };
}
