/**
 * Works out how each module name in a file must be written after a rename. A rename also changes
 * the short names that aliases give, so every name is read again in the scope as it will be.
 */
import { scopeAfter } from "../names/directives";
import { isWithin, lastSegment } from "../names/scope";
import { moduleName } from "../quoted/guards";
import { type AliasNode, type CallNode, type MultiAliasNode, type Node, is } from "../quoted/node";
import { Atom } from "../quoted/values";
import type { Code } from "../rewrite/code";
import type { Doctest } from "../rewrite/parts";
import type { RelativeName } from "./frameworks/framework";
import { FRAMEWORKS } from "./frameworks/index";
import type { ModuleRequest } from "./request";
import { callsOf, modulesIn, optionOf, targetsOf } from "./shapes";

export type Rename = readonly [old: string, now: string];

export interface ModuleFacts extends ModuleRequest {
  /** The one that was asked for, and those of the modules that go by its name. */
  readonly renames: readonly Rename[];
  /** Every module that the project defines under the last segment of an old name. */
  readonly namesakes: readonly string[];
  /** The modules that derive `Inspect`, whose `#Name<...>` therefore follows their name. */
  readonly derivers: readonly string[];
  /** Where each file that moves is going. */
  readonly destinations: Readonly<Record<string, string>>;
  /** The route helpers that the project may call; `null` if it makes none. */
  readonly helpers: readonly string[] | null;
}

export function renamedBy(renames: readonly Rename[], name: string): string {
  const rename = renames.find(([old]) => isWithin(name, old));
  return rename ? rename[1] + name.slice(rename[0].length) : name;
}

interface Alias {
  readonly short: string;
  readonly module: string | null;
}

/** One alias, before the rename and after it. */
interface Aliasing {
  readonly before: Alias | null;
  readonly after: Alias | null;
}

/** A directive that gives a short name, and the offsets between which it holds. */
interface Binder extends Aliasing {
  readonly directive: Node;
  readonly start: number;
  readonly end: number;
}

export interface Spelling {
  readonly node: Node;
  readonly text: string;
  /** Why `text` would not mean the right module, if it would not. */
  readonly obstacle?: string;
  /** Whether it is no longer under its prefix: the `A` of `A.{B, C}`, or the alias of a `scope`. */
  readonly leaves?: boolean;
}

const suffix = (name: string, parent: string): string => name.slice(parent.length);

/** The offset up to which a directive holds. */
function reachOf(code: Code, directive: Node): number {
  let block = directive;
  for (let above = code.parent(block); is(above, "block"); above = code.parent(block))
    block = above;
  return block.end;
}

export class ModuleNames {
  readonly renamed = (module: string): string => renamedBy(this.facts.renames, module);
  /** No directive passes into a doctest or out of one, so each has binders of its own. */
  private readonly binders = new Map<Doctest | undefined, Binder[]>();
  /** The new text of the names that no alias applies to: those of nested modules and after `as:`. */
  private readonly declared = new Map<Node, string>();
  /** A name that starts with none of these, and whose module keeps its name, stays as it is. */
  private readonly segments: ReadonlySet<string>;

  constructor(
    private readonly code: Code,
    readonly facts: ModuleFacts,
  ) {
    this.segments = new Set(facts.renames.flat().flatMap((name) => name.split(".")));
    const binders = [
      ...callsOf(code, "alias", "require").flatMap((each) => this.bindersOf(each)),
      ...callsOf(code, "use", "unquote").flatMap((each) => this.injectedBy(each)),
      ...modulesIn(code).flatMap(({ node, name, module }) => this.nest(node, name, module)),
    ];
    for (const binder of binders.sort((a, b) => a.start - b.start)) {
      const doctest = code.doctestAt(binder.directive);
      if (!this.binders.get(doctest)?.push(binder)) this.binders.set(doctest, [binder]);
    }
  }

  /** As `Code.moduleOf`, with the prefix that a framework's macro gives. */
  moduleOf(node: Node): string | null {
    return this.relativeName(node)?.module ?? this.code.moduleOf(node);
  }

  /** Every alias that is not a member of `A.{B, C}`. */
  plainNames(): AliasNode[] {
    const members = new Set(this.code.nodes("multiAlias").flatMap(({ args }) => args));
    return this.code.nodes("alias").filter((node) => !members.has(node));
  }

  isDeclared(node: Node): boolean {
    return this.declared.has(node);
  }

  spellMembers(multi: MultiAliasNode): Spelling[] {
    const base = this.code.moduleOf(multi.form.args[0] as Node);
    if (base === null) return [];
    const prefix = `${this.renamed(base)}.`;
    // One that leaves is written after the directive, where its former neighbours are aliases.
    const offset = multi.args.length === 1 ? multi.start : (this.code.parent(multi) ?? multi).end;
    return multi.args
      .filter((each) => is(each, "alias"))
      .map((node) => {
        const wanted = this.renamed(`${base}.${moduleName(node)}`);
        if (wanted.startsWith(prefix)) return { node, text: suffix(wanted, prefix) };
        const spelling = this.spellAt(node, offset, wanted, "");
        // Its own alias does not hold yet.
        return spelling.obstacle ? spelling : { node, text: wanted, leaves: true };
      });
  }

  /** How to write what `node` names, in its place. `null` if it names no module that is known. */
  spell(node: AliasNode): Spelling | null {
    const declared = this.declared.get(node);
    if (declared !== undefined) return { node, text: declared };
    const [written, module] = [moduleName(node), this.code.moduleOf(node)];
    if (module === null) return null;
    const relative = this.relativeName(node);
    if (relative) return this.spellRelative(node, relative, module);
    const wanted = this.renamed(module);
    if (written !== null && wanted === module && !this.segments.has(written.split(".")[0]))
      return { node, text: written };
    if (written !== null) return this.spellAt(node, node.start, wanted, written);
    // `unquote(__MODULE__).Cart` needs no change if its head takes it along.
    const base = this.code.moduleOf(node.args[0] as Node) ?? "";
    const follows = this.renamed(base) + suffix(module, base) === wanted;
    return follows ? null : this.spellAt(node, node.start, wanted, "");
  }

  relativeName(node: Node): RelativeName | null {
    for (const framework of is(node, "alias") ? FRAMEWORKS : []) {
      const found = framework.relativeName?.(this.code, node as AliasNode, this.renamed);
      if (found) return found;
    }
    return null;
  }

  /** `alone` is what the name would mean with no prefix. */
  private spellRelative(node: AliasNode, relative: RelativeName, alone: string): Spelling {
    const { module, newPrefix, takesAliases, onLeaving } = relative;
    const [wanted, written] = [this.renamed(module), moduleName(node) ?? ""];
    const spelled = (name: string): Spelling =>
      takesAliases ? this.spellAt(node, node.start, name, written) : { node, text: name };
    if (!takesAliases && wanted === module) return { node, text: written };
    if (wanted.startsWith(`${newPrefix}.`)) return spelled(suffix(wanted, `${newPrefix}.`));
    if (onLeaving === "stay") return spelled(alone);
    if (onLeaving === "full") return { ...spelled(wanted), leaves: true };
    const obstacle = `${wanted} cannot be named here, where each name gets the prefix ${newPrefix}`;
    return { node, text: written, obstacle };
  }

  /** How to write `wanted` at an offset in the scope of `node`, as near to `written` as can be. */
  private spellAt(node: Node, offset: number, wanted: string, written: string): Spelling {
    const [head] = written.split(".");
    const binders = this.visible(node, offset);
    const own = this.code.scope(node).module;
    const scope = new Map(
      binders.flatMap(({ after }) => (after ? [[after.short, after.module]] : [])),
    );
    scope.set("__MODULE__", own && this.renamed(own));
    const meaning = (name: string): string | null => {
      const [first] = name.split(".");
      if (first === "Elixir" && name !== first) return suffix(name, "Elixir.");
      const base = scope.get(first);
      return base === undefined ? name : base && base + suffix(name, first);
    };
    const by = (alias: Alias | null | undefined): string | null =>
      alias?.module && isWithin(wanted, alias.module)
        ? alias.short + suffix(wanted, alias.module)
        : null;

    const binder = binders.findLast(({ before }) => before?.short === head);
    const through = head === "__MODULE__" ? { short: head, module: meaning(head) } : binder?.after;
    const text =
      by(through) ?? (head === "Elixir" && written !== head ? `Elixir.${wanted}` : wanted);
    if (meaning(text) === wanted) return { node, text };
    const [short] = text.split(".");
    // The module's own alias is no stranger: `alias Store.Store` leaves `Store.Item` to write.
    const inner = by({ short, module: meaning(short) });
    if (inner !== null && this.facts.renames.some(([, now]) => isWithin(wanted, now)))
      return { node, text: inner };
    const captor = meaning(short) ?? "another module";
    return {
      node,
      text,
      obstacle: `${text} would not mean ${wanted} here, as ${short} would be an alias of ${captor}`,
    };
  }

  private visible(node: Node, offset: number): Aliasing[] {
    const { code } = this;
    const doctest = code.doctestAt(node);
    // A doctest and a template's file start with the aliases of a module in another file.
    const { root } = ((doctest && code.partOf(node)) || code.parts[0]).sites;
    const own = (this.binders.get(doctest) ?? []).filter(
      ({ start, end }) => start <= offset && offset <= end,
    );
    return [...[...root.scope.aliases].map((alias) => this.injected(...alias)), ...own];
  }

  /** An alias from another file, whose short name follows the module's if it did before. */
  private injected(short: string, module: string | null): Aliasing {
    return this.aliasing(module !== null && short === lastSegment(module) ? null : short, module);
  }

  private injectedBy(directive: CallNode): Binder[] {
    const before = this.code.scope(directive);
    const reach = { directive, start: directive.end, end: reachOf(this.code, directive) };
    return [...scopeAfter(directive, before).aliases]
      .filter(([short, module]) => before.aliases.get(short) !== module)
      .map((alias) => ({ ...this.injected(...alias), ...reach }));
  }

  private aliasing(as: string | null, module: string | null): Aliasing {
    const alias = (name: string | null): Alias => ({
      short: as ?? lastSegment(name ?? ""),
      module: name,
    });
    return { before: alias(module), after: alias(module && this.renamed(module)) };
  }

  /** A name after `as:` that only repeats the module's last segment goes on doing so. */
  private bindersOf(directive: CallNode): Binder[] {
    const { code } = this;
    const as = optionOf(directive, "as");
    if (!as && directive.form !== "alias") return [];
    const reach = { directive, start: directive.end, end: reachOf(code, directive) };
    return targetsOf(directive).map((target) => {
      const module = this.code.moduleOf(target);
      const written = as ? code.textOf(as) : lastSegment(module ?? code.textOf(target));
      const isImplied = module !== null && written === lastSegment(module);
      const binder = { ...this.aliasing(isImplied ? null : written, module), ...reach };
      if (as && binder.after) this.declared.set(as, binder.after.short);
      return binder;
    });
  }

  /** A nested module that leaves its parent stays where it is, under a name that starts with `Elixir.` */
  private nest(definer: CallNode, name: Node, module: string): Binder[] {
    const { code } = this;
    const parent = code.scope(definer).module;
    const head = is(name, "alias") ? name.args[0] : null;
    if (parent === null || !(head instanceof Atom) || head.name === "Elixir") return [];
    const [wanted, newParent] = [this.renamed(module), this.renamed(parent)];
    const inner = wanted.startsWith(`${newParent}.`) ? suffix(wanted, `${newParent}.`) : null;
    this.declared.set(name, inner ?? `Elixir.${wanted}`);
    const short = inner?.split(".")[0];
    const before = { short: head.name, module: `${parent}.${head.name}` };
    const after = short === undefined ? null : { short, module: `${newParent}.${short}` };
    return [{ before, after, directive: definer, start: name.end, end: reachOf(code, definer) }];
  }
}
