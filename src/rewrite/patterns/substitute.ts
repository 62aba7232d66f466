/**
 * Fills in a replacement for one match, keeping as much of the matched code as it can.
 *
 * A part of the replacement that is also in the pattern is the matched code itself. A call that
 * takes a call's place is that call, renamed, so it stays piped, aliased or captured as it was.
 */
import { node, update, updateMeta } from "../../quoted/building/construct";
import { detach } from "../../quoted/building/detach";
import { equal, equalBy } from "../../quoted/equal";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { childrenOf, withChildren } from "../../quoted/walking/rebuild";
import { Atom, Pair } from "../../quoted/values";
import type { ImportNeed } from "../changes";
import type { Code } from "../code";
import type { Call } from "../../names/call";
import { FILE_SCOPE, type Scope, resolveModule } from "../../names/scope";
import { findOption } from "../../names/shapes";
import { Unprintable } from "../reprint/errors";
import { moduleTree, newCall, retargeted, takesOtherArguments } from "../retarget";
import { type Match, entriesOf } from "./find";
import { type CallShape, callShape } from "./match";
import { holeAt } from "./pattern";
import { atomName, isOperator } from "../../quoted/guards";
import { SECTIONS } from "../../quoted/reserved";

/** Whether two pieces of pattern are the same, with no regard to how their calls are piped. */
export function samePattern(first: Quoted, second: Quoted): boolean {
  return equalBy(first, second, (a, b) => {
    const [x, y] = [callShape(a), callShape(b)];
    if (!x || !y) return undefined;
    return (
      x.name === y.name &&
      samePattern(x.receiver ?? [], y.receiver ?? []) &&
      samePattern(x.args, y.args)
    );
  });
}

interface Matched {
  readonly pattern: Node;
  readonly code: Node;
  readonly call: Call | null;
}

export class Substitution {
  readonly needs: ImportNeed[] = [];
  private readonly matched: Matched[] = [];
  private readonly extras = new Map<Node, readonly Quoted[]>();
  private readonly reused = new Set<Node>();
  /** Values that the source pipes into a call, and that the replacement should pipe too. */
  private readonly piped = new Set<Quoted>();
  private readonly scope: Scope;

  constructor(
    code: Code,
    private readonly match: Match,
  ) {
    this.scope = code.scope(match.node);
    for (const entry of entriesOf(match.found)) {
      if (entry.kind === "extra" && entry.entries.length > 0)
        this.extras.set(entry.pattern, entry.entries);
      if (entry.kind !== "node") continue;
      this.matched.push(entry);
      if (isOperator(entry.code, "|>")) this.piped.add(entry.code.args[0]);
    }
  }

  /** The matched calls that the result no longer has as they were. */
  get retired(): Call[] {
    return this.matched.flatMap(({ pattern, call }) =>
      call && !this.isReused(pattern) ? [call] : [],
    );
  }

  /** Throws `Unprintable` if this match cannot take the replacement. */
  fillAll(replacement: Node, pattern: Node): Quoted {
    const [root] = this.matched;
    const result = this.fill(replacement, pattern);
    if ([...this.extras.keys()].some((map) => !this.isReused(map))) {
      throw new Unprintable(
        "the map has more keys than the pattern, and the replacement would drop them",
      );
    }
    const isUnapplied = root?.call?.args === null && root.code === this.match.node;
    return isUnapplied && !(isNode(result) && result.original === root.code)
      ? this.asCapture(root.call as Call, result)
      : result;
  }

  private asCapture(call: Call, body: Quoted): Quoted {
    if (is(body, "capture")) return body;
    if (call.spelling !== "capture")
      throw new Unprintable("only the function's name can be changed here");
    return node("&", {}, [body]);
  }

  private isReused({ start, end }: Node): boolean {
    return [...this.reused].some((outer) => outer.start <= start && end <= outer.end);
  }

  /** `counterpart` is what the pattern has in the same place, if anything. */
  private fill(item: Quoted, counterpart: Quoted | undefined): Quoted {
    const hole = holeAt(item);
    if (hole)
      return hole.isMany
        ? this.body(this.value(hole.name) as readonly Quoted[])
        : this.value(hole.name);
    if (isBareList(item)) return this.fillEach(item, isBareList(counterpart) ? counterpart : []);
    if (item instanceof Pair) {
      const other = counterpart instanceof Pair ? counterpart : undefined;
      return new Pair(
        detachKey(item.left) ?? this.fill(item.left, other?.left),
        this.fill(item.right, other?.right),
      );
    }
    if (!isNode(item)) return item;

    const own = this.matched.find(({ pattern }) => pattern === counterpart);
    const isSame = ({ pattern }: Matched): boolean =>
      pattern.kind !== "dot" && samePattern(pattern, item);
    const twin =
      own && isSame(own) ? own : this.matched.find((each) => each.call?.args && isSame(each));
    if (twin) {
      this.reused.add(twin.pattern);
      return twin.code;
    }
    const shape = callShape(item);
    if (shape) return this.fillCall(item, shape, own);
    const module = item.kind === "alias" ? resolveModule(item, FILE_SCOPE) : null;
    return module === null ? this.fillNode(item, own) : moduleTree(module, this.scope);
  }

  private value(name: string): Quoted {
    if (name === "") throw new Unprintable("`$_` and `$$$` keep nothing to put in the replacement");
    return this.match.holes[name];
  }

  private body(items: readonly Quoted[]): Quoted {
    if (is(items[0], "clause")) return items;
    return items.length === 1 ? items[0] : node("__block__", {}, items);
  }

  private fillEach(items: readonly Quoted[], counterparts: readonly Quoted[]): Quoted[] {
    return items.flatMap((item, index) => {
      const hole = holeAt(item);
      return hole?.isMany
        ? (this.value(hole.name) as readonly Quoted[])
        : [this.fill(item, counterparts[index])];
    });
  }

  private fillNode(item: Node, own: Matched | undefined): Quoted {
    if (!isBareList(item.args)) return detach(item);
    if (item.kind === "tuple" && item.form === "__block__") {
      const other = own?.pattern.args as readonly Pair[] | undefined;
      const pair = other?.[0] instanceof Pair ? [other[0].left, other[0].right] : [];
      return node("{}", {}, this.fillEach([item.args[0].left, item.args[0].right], pair));
    }
    const isAlike = own?.pattern.kind === item.kind && own.code.kind === item.kind;
    const others = isAlike ? childrenOf(own.pattern) : [];
    const children =
      item.kind === "clause"
        ? childrenOf(item).map((child, index) => this.fill(child, others[index]))
        : this.fillEach(childrenOf(item), others);
    if (isAlike && item.kind === "map") return this.fillMap(own, children);
    const isCopy =
      isAlike &&
      (own.code.form === item.form || typeof item.form !== "string") &&
      item.spelling === "";
    return withChildren(isCopy ? own.code : shell(item), children);
  }

  /** The entries that the pattern did not mention stay, and so does the order of the others. */
  private fillMap({ pattern, code }: Matched, entries: readonly Quoted[]): Quoted {
    const extra = this.extras.get(pattern) ?? [];
    const [first] = entries;
    this.extras.delete(pattern);
    const merged = (old: readonly Quoted[], fresh: readonly Quoted[]): Quoted[] => {
      const waiting = [...fresh];
      const kept = old.flatMap((entry) => (extra.includes(entry) ? [entry] : waiting.splice(0, 1)));
      return [...kept, ...waiting];
    };
    const [old] = code.args as readonly Quoted[];
    if (!isOperator(first, "|"))
      return update(code, {
        args: merged(isOperator(old, "|") ? extra : (code.args as Quoted[]), entries),
      });
    const changes = merged(
      isOperator(old, "|") ? (old.args[1] as Quoted[]) : extra,
      first.args[1] as Quoted[],
    );
    return update(code, { args: [update(first, { args: [first.args[0], changes] })] });
  }

  private fillCall(item: Node, shape: CallShape, own: Matched | undefined): Quoted {
    const { receiver, module, name } = shape;
    const before = own && callShape(own.pattern);
    const args = this.fillEach(shape.args, before?.args ?? []);
    const sections = own && keptSections(own, args.at(-1));
    if (sections) args[args.length - 1] = sections;
    const call = own?.call;
    // A replacement that adds a pipe is meant to.
    const addsPipe = isOperator(item, "|>") && !isOperator(own?.pattern, "|>");
    if (call && module !== null && !addsPipe) {
      const stands =
        call.args === null &&
        args.length === call.arity &&
        args.every((each, n) => equal(each, node("&", {}, [n + 1])));
      if (stands) return retargeted(call, { module, name }, undefined, this.needs);
      if (call.args && takesOtherArguments(call))
        return retargeted(call, { module, name }, args, this.needs);
    }

    const isPiped =
      args.length > 0 &&
      (isOperator(item, "|>") || this.piped.has(args[0]) || isOperator(args[0], "|>"));
    const written = stepOf(item);
    const rest = isPiped ? args.slice(1) : args;
    const hasBlock = !!(written.meta.do ?? sections);
    let step: Quoted;
    if (module !== null && !hasBlock) {
      const made = newCall({ module, name }, args, this.scope);
      step = update(made, { args: rest });
    } else if (
      receiver === null &&
      own?.code.kind === "call" &&
      !isPiped &&
      hasBlock === !!own.code.meta.do
    ) {
      step = update(own.code, { form: name, args: rest });
    } else {
      const form = receiver === null ? name : this.fill(written.form, undefined);
      const made = update(shell(written), { form, args: rest });
      step = sections ? updateMeta(made, { do: {}, end: {} }) : made;
    }
    return isPiped ? node("|>", {}, [args[0], step]) : step;
  }
}

const stepOf = (call: Node): Node => (isOperator(call, "|>") ? (call.args[1] as Node) : call);

/** `keywords` as the sections of a `do ... end`, where that is what the pattern's `do:` matched. */
function keptSections(own: Matched, keywords: Quoted | undefined): Pair[] | null {
  const [pattern, code] = [own.pattern, own.code].map(stepOf);
  if (pattern.meta.do || !code.meta.do || !isBareList(keywords)) return null;
  const names = keywords.map((each) => (each instanceof Pair && atomName(each.left)) || "");
  if (names[0] !== "do" || !names.every((name) => SECTIONS.includes(name))) return null;
  return names.map((name, index) => {
    const key = findOption((code.args as Quoted[]).slice(-1), name)?.left ?? new Atom(name);
    return new Pair(key, (keywords[index] as Pair).right);
  });
}

/** A new node that is spelled as `item` is, for other children to be put in. */
function shell(item: Node): Node {
  return node(item.form, (detach(item) as Node).meta, item.args);
}

function detachKey(key: Quoted): Quoted | null {
  return is(key, "atom") ? detach(key) : null;
}
