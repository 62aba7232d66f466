/**
 * Works out how each module name in a file must be written after a rename. A rename also changes
 * the short names that aliases give, so every name is read again in the scope as it will be.
 */
import { Borrower, type Loans } from "./loans";
import { callsOf, endOf, isWithin, lastSegment, modulesIn, optionOf } from "./shapes";
import { reachOf, sharesScope, startOf, targetsOf } from "./shapes";
import { type Node, is, type AliasNode, type CallNode, type MultiAliasNode } from "../quoted/node";
import { Atom } from "../quoted/values";
import { moduleName } from "../quoted/guards";
import { type Code } from "../rewrite/code";

export interface ModuleFacts {
  readonly module: string;
  readonly newModule: string;
  /** Every module that the project defines under the last segment of `module`. */
  readonly namesakes: readonly string[];
  /** The modules that derive `Inspect`, whose `#Name<...>` therefore follows their name. */
  readonly derivers: readonly string[];
  readonly loans: Loans;
}

export function renamed(name: string, { module, newModule }: ModuleFacts): string {
  return isWithin(name, module) ? newModule + name.slice(module.length) : name;
}

interface Alias {
  readonly short: string;
  readonly module: string | null;
}

/** What gives a short name, before the rename and after it. */
interface Binder {
  readonly before: Alias | null;
  readonly after: Alias | null;
  /** `null` for one that is lent. */
  readonly directive: Node | null;
  readonly start: number;
  readonly end: number;
}

export interface Spelling {
  readonly node: Node;
  readonly text: string;
  /** Why `text` would not mean the right module, if it would not. */
  readonly obstacle?: string;
  /** Whether it is a member of `A.{B, C}` that is no longer under `A`. */
  readonly leaves?: boolean;
}

const suffix = (name: string, parent: string): string => name.slice(parent.length);

export class ModuleNames {
  readonly borrower: Borrower;
  private readonly binders: Binder[];
  /** The new text of the names that no alias applies to: those of nested modules and after `as:`. */
  private readonly declared = new Map<Node, string>();

  constructor(
    private readonly code: Code,
    private readonly facts: ModuleFacts,
  ) {
    this.borrower = new Borrower(code, facts.loans);
    this.binders = [
      ...callsOf(code, "alias", "require").flatMap((each) => this.bindersOf(each)),
      ...modulesIn(code).flatMap(({ node, name, module }) => this.nest(node, name, module)),
    ].sort((a, b) => a.start - b.start);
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
    const base = this.borrower.moduleOf(multi.form.args[0] as Node);
    if (base === null) return [];
    const prefix = `${renamed(base, this.facts)}.`;
    // One that leaves is written after the directive, where its former neighbours are aliases.
    const offset =
      multi.args.length === 1 ? startOf(multi) : endOf(this.code.parent(multi) ?? multi);
    return multi.args
      .filter((each) => is(each, "alias"))
      .map((node) => {
        const wanted = renamed(`${base}.${moduleName(node)}`, this.facts);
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
    const [written, module] = [moduleName(node), this.borrower.moduleOf(node)];
    if (module === null) return null;
    const wanted = renamed(module, this.facts);
    if (written !== null) return this.spellAt(node, startOf(node), wanted, written);
    // `unquote(__MODULE__).Cart` needs no change if its head takes it along.
    const base = this.code.moduleOf(node.args[0] as Node) ?? "";
    const follows = renamed(base, this.facts) + suffix(module, base) === wanted;
    return follows ? null : this.spellAt(node, startOf(node), wanted, "");
  }

  /** How to write `wanted` at an offset in the scope of `node`, as near to `written` as can be. */
  private spellAt(node: Node, offset: number, wanted: string, written: string): Spelling {
    const [head] = written.split(".");
    const binders = this.visible(node, offset);
    const own = this.code.scope(node).module;
    const scope = new Map(
      binders.flatMap(({ after }) => (after ? [[after.short, after.module]] : [])),
    );
    scope.set("__MODULE__", own && renamed(own, this.facts));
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
    if (inner !== null && isWithin(wanted, this.facts.newModule)) return { node, text: inner };
    const captor = meaning(short) ?? "another module";
    return {
      node,
      text,
      obstacle: `${text} would not mean ${wanted} here, as ${short} would be an alias of ${captor}`,
    };
  }

  private visible(node: Node, offset: number): Binder[] {
    const lent = [...this.borrower.aliasesAt(node)].map(([short, module]): Binder => {
      const isImplied = module !== null && short === lastSegment(module);
      return {
        ...this.aliasing(isImplied ? null : short, module),
        directive: null,
        start: 0,
        end: Infinity,
      };
    });
    const holds = ({ directive, start, end }: Binder): boolean =>
      start <= offset && offset <= end && sharesScope(this.code, directive ?? node, node);
    return [...lent, ...this.binders.filter(holds)];
  }

  private aliasing(as: string | null, module: string | null): Pick<Binder, "before" | "after"> {
    const alias = (name: string | null): Alias => ({
      short: as ?? lastSegment(name ?? ""),
      module: name,
    });
    return { before: alias(module), after: alias(module && renamed(module, this.facts)) };
  }

  /** A name after `as:` that only repeats the module's last segment goes on doing so. */
  private bindersOf(directive: CallNode): Binder[] {
    const { code } = this;
    const as = optionOf(directive, "as");
    if (!as && directive.form !== "alias") return [];
    const reach = { directive, start: endOf(directive), end: reachOf(code, directive) };
    return targetsOf(directive).map((target) => {
      const module = this.borrower.moduleOf(target);
      const written = as ? code.textOf(as) : lastSegment(module ?? code.textOf(target));
      const isImplied = module !== null && written === lastSegment(module);
      const binder = { ...this.aliasing(isImplied ? null : written, module), ...reach };
      if (as && binder.after) this.declared.set(as, binder.after.short);
      return binder;
    });
  }

  /** A nested module that leaves its parent stays where it is, under a name that starts with `Elixir.` */
  private nest(definer: CallNode, name: Node, module: string): Binder[] {
    const { code, facts } = this;
    const parent = code.scope(definer).module;
    const head = is(name, "alias") ? name.args[0] : null;
    if (parent === null || !(head instanceof Atom) || head.name === "Elixir") return [];
    const [wanted, newParent] = [renamed(module, facts), renamed(parent, facts)];
    const inner = wanted.startsWith(`${newParent}.`) ? suffix(wanted, `${newParent}.`) : null;
    this.declared.set(name, inner ?? `Elixir.${wanted}`);
    const short = inner?.split(".")[0];
    const before = { short: head.name, module: `${parent}.${head.name}` };
    const after = short === undefined ? null : { short, module: `${newParent}.${short}` };
    return [{ before, after, directive: definer, start: endOf(name), end: reachOf(code, definer) }];
  }
}
