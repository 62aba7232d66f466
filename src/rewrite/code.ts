/** A file's code, for reading: its nodes, what surrounds each, and what its names mean. */
import {
  type Kind,
  type Node,
  type NodeOfKind,
  type Quoted,
  is,
  isBareList,
  isNode,
} from "../quoted/node";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { SourceText } from "../quoted/positions/source-text";
import { Pair } from "../quoted/values";
import type { ElixirSyntaxError } from "../tokenizer/error";
import { type ParsedSource, parseSource } from "../parser/parse";
import { type ExportsLookup, binding } from "../names/bindings";
import { type Call, callAt } from "../names/call";
import { type Definition, MODULE_DEFINERS, definitionAt } from "../names/definitions";
import { memberModule } from "../names/directive-steps";
import { definedModule } from "../names/directives";
import { embeddedTemplatesIn } from "../names/embedded-templates";
import { foreignMacroAt } from "../names/foreign-code";
import { type ModuleExports, moduleExports } from "../names/module-exports";
import { NO_PROJECT, type ProjectView, type TemplateFile } from "../names/project-view";
import { type Scope, fileScope, resolveModule } from "../names/scope";
import { findOption } from "../names/shapes";
import { In, Role, type Site } from "../names/site";
import { functionName } from "./function-name";
import { NodeIndex, calledName } from "./node-index";
import { type Doctest, type Part, makePart } from "./parts";
import { sigilParts, templateFileParts } from "./templates";
import { isMarkdown, isScript, isTemplate } from "../languages/index";

/** What kind of code a node is part of. */
export interface Context {
  readonly inPattern: boolean;
  readonly inGuard: boolean;
  readonly inTypespec: boolean;
  readonly inQuote: boolean;
  /** In a module's body or attribute, in a macro outside its `quote`, or in an `unquote`. */
  readonly atCompileTime: boolean;
}

export interface CodeSettings {
  /** A path that ends in `.heex` makes the text a template. */
  readonly path?: string;
  readonly exportsOf?: ExportsLookup;
  /** @internal What is known of the other files. By default, only the tables are. */
  readonly project?: ProjectView;
  /** @internal Templates whose text fails this test are not opened. */
  readonly isRelevant?: (text: string) => boolean;
  /** @internal In place of `parseSource`, for a reader that needs only part of the tree. */
  readonly parse?: (text: string) => ParsedSource;
  /** @internal Whether `{...}` in a tag's body is code for the file at a path. By default it is. */
  readonly hasCurlyBodies?: (path: string) => boolean;
  /** @internal `doctestParts`, for the one command that looks into docs. */
  readonly openDocs?: (code: Code, main: Part) => Part[];
}

/** Only these shapes come without text of their own, so the others need no site to tell. */
function mayBeImplicit(node: Node): boolean {
  const { kind, form } = node;
  if (kind === "remoteCall") return calledName(node) === "to_string";
  return kind === "dot" || form === "<<>>" || form === "::" || form === "in" || form === "binary";
}

export class Code {
  readonly path: string;
  /** @internal */ readonly source: SourceText;
  /** @internal */ readonly parts: Part[];
  /** @internal `~H` sigils that are not LiveView's templates, or not valid ones. */
  readonly unreadable: { readonly node: Node; readonly error: ElixirSyntaxError }[] = [];
  /** @internal */ readonly exportsOf: ExportsLookup;
  /** @internal */ readonly project: ProjectView;
  /** @internal */ readonly index: NodeIndex;
  private templatesAt?: ReturnType<typeof embeddedTemplatesIn>;
  private readonly callsByName = new Map<string | null, readonly Call[]>();
  private readonly partsBySource: Map<SourceText | null, Part>;

  constructor(
    readonly text: string,
    /** @internal */ readonly settings: CodeSettings = {},
  ) {
    this.path = settings.path ?? "";
    this.exportsOf = settings.exportsOf ?? (() => null);
    this.project = settings.project ?? NO_PROJECT;
    if (this.isTemplate) {
      this.source = new SourceText(text);
      this.parts = templateFileParts(this);
    } else {
      // All the code of a Markdown file is in its docs.
      const isGuide = settings.openDocs !== undefined && isMarkdown(this.path);
      const main = makePart(
        "elixir",
        (settings.parse ?? parseSource)(isGuide ? "" : text),
        fileScope(this.project),
        0,
        [],
      );
      this.source = isGuide ? new SourceText(text) : main.source;
      this.parts = [main];
      if (text.includes("~H")) this.parts = this.parts.concat(sigilParts(this, main));
      if (settings.openDocs) this.parts.push(...settings.openDocs(this, main));
    }
    this.index = new NodeIndex(text, this.parts);
    this.partsBySource = new Map(this.parts.map((part) => [part.source, part]));
  }

  /** The file's own tree. The code in its `~H` templates has trees apart, which `nodes` covers. */
  get tree(): Node {
    return this.parts[0].tree;
  }

  /** Whether the whole file is a template, as a `.heex` one is. */
  get isTemplate(): boolean {
    return isTemplate(this.path);
  }

  /** Whether the file is run and not compiled, as an `.exs` one is. */
  get isScript(): boolean {
    return isScript(this.path);
  }

  /** Every node that has text of its own, or those of one kind; parents come first. */
  nodes(): Node[];
  nodes<K extends Kind>(kind: K): NodeOfKind<K>[];
  nodes(kind?: Kind): Node[] {
    const nodes = kind === undefined ? this.index.all : this.index.ofKind(kind);
    return nodes.filter((node) => !mayBeImplicit(node) || this.site(node).role !== Role.Implicit);
  }

  /** The nearest node above, passing over lists, pairs and the dot of a remote call. */
  parent(node: Node): Node | null {
    let { parent } = this.site(node);
    while (parent?.node.kind === "dot") parent = parent.parent;
    return parent?.node ?? null;
  }

  scope(node: Node): Scope {
    return this.site(node).scope;
  }

  context(node: Node): Context {
    const { flags } = this.site(node);
    return {
      inPattern: (flags & In.Pattern) !== 0,
      inGuard: (flags & In.Guard) !== 0,
      inTypespec: (flags & In.Typespec) !== 0,
      inQuote: (flags & In.Quote) !== 0,
      // A delegate stands in a module's body, but the call that it means is in a function's.
      atCompileTime: (flags & In.CompileTime) !== 0 && node.form !== "defdelegate",
    };
  }

  /**
   * The macro around a node that reads it as a tree and not as Elixir, such as `"Ecto.Query.from"`
   * or `"defn"`, or else `null`.
   */
  foreignMacroAt(node: Node): string | null {
    return foreignMacroAt(this.site(node))?.macro ?? null;
  }

  /** The text that a node, a pair or a run of them was parsed from. */
  textOf(quoted: Quoted): string {
    return this.text.slice(outerStart(quoted), outerEnd(quoted));
  }

  /**
   * The module that an alias, an atom or `__MODULE__` means where it stands. That is the full name
   * for a member of `A.{B, C}` and for a nested module's own name, and `null` for the name after `as:`.
   */
  moduleOf(node: Node): string | null {
    const { scope, parent } = this.site(node);
    const owner = parent?.node;
    if (is(owner, "multiAlias")) return memberModule(owner.form.args[0], node, scope);
    if (is(owner, "call")) {
      const isDefined = MODULE_DEFINERS.has(owner.form) && owner.form !== "defimpl";
      if (isDefined && owner.args[0] === node) return definedModule(owner, scope);
      const isDirective = owner.form === "alias" || owner.form === "require";
      if (isDirective && findOption(owner.args, "as")?.right === node) return null;
    }
    return resolveModule(node, scope);
  }

  /** What a module exports, if it is the project's, a dependency's or in exfmt's tables. */
  exports(module: string): ModuleExports | null {
    return moduleExports(module, this.exportsOf, this.project);
  }

  /** The template files that are compiled into the module around `at`; `null` if exfmt cannot tell. */
  embeddedTemplates(at: Node): readonly TemplateFile[] | null {
    this.templatesAt ??= embeddedTemplatesIn(this.path, this.text);
    return this.templatesAt(this.scope(at));
  }

  /** The text of the file that defines `module`, in the project or in a dependency on disk. */
  sourceOf(module: string): string | null {
    return this.project.sourceOf(module);
  }

  /** The module that a local call of this name and arity would reach at `at`, if exfmt can tell. */
  providerOf(at: Node, name: string, arity: number): string | null {
    return binding(this.scope(at), name, arity, this.exportsOf)?.module ?? null;
  }

  /** Each clause that the file defines. `scope(node).module` is the module that it belongs to. */
  definitions(): Definition[] {
    const definers = this.select(
      (node) => node.kind === "call" && node.form.startsWith("def"),
      "def",
    );
    return definers
      .filter((node) => this.site(node).role === Role.Code)
      .flatMap((node) => definitionAt(node) ?? []);
  }

  /** The call that `node` is the whole of. For the step of a pipe, ask about the `|>`. */
  callAt(node: Node): Call | null {
    const part = this.partOf(node) as Part;
    const isComponent = part.kind === "component" && node === part.tree;
    return callAt(this.site(node), this.exportsOf, isComponent);
  }

  /** The calls of a function, such as `"String.to_atom/1"` or `"Logger.warn"`; or all calls. */
  calls(target?: string): Call[] {
    if (target === undefined) return [...this.callsNamed(null)];
    const { module, name, arity } = functionName(target);
    return this.callsNamed(name).filter(
      (call) => (arity === null || call.arity === arity) && call.reaches(module),
    );
  }

  /** What may be calls of a function, each with the reason why exfmt cannot tell. */
  doubtfulCalls(target: string): { call: Call; reason: string }[] {
    const { module, name, arity } = functionName(target);
    return this.callsNamed(name).flatMap((call) => {
      let reason = arity === null || call.arity === arity ? call.doubt(module) : null;
      if (arity !== null && call.arity === null && call.reaches(module)) {
        reason = "its arguments are not all written out, so its arity is unknown";
      }
      return reason === null ? [] : [{ call, reason }];
    });
  }

  /** @internal The nodes that pass `test`. Giving a name that they all have in their text is faster. */
  select(test: (node: Node) => boolean, name: string | null = null): Node[] {
    return this.index.select(test, name);
  }

  /** @internal The nodes that may be calls of `name`, going by their shape. */
  callCandidates(name: string): Node[] {
    return this.index.callCandidates(name);
  }

  /** @internal The part that something was parsed in, if it is from this file. */
  partOf(quoted: Quoted): Part | undefined {
    const main = this.parts[0];
    if (isNode(quoted) && quoted.source === main?.source) return main;
    if (quoted instanceof Pair) return this.partOf(quoted.left);
    return isBareList(quoted)
      ? this.partOf(quoted[0])
      : this.partsBySource.get((quoted as Node)?.source);
  }

  /** @internal The same object for all the nodes of one example. */
  doctestAt(node: Node): Doctest | undefined {
    return this.partOf(node)?.doctest;
  }

  /** @internal */
  site(node: Node): Site {
    const part = this.partOf(node);
    if (!part) throw new TypeError("This node is not part of the file's tree.");
    const site = part.sites.of(node);
    const isPattern = part.patterns?.some(
      ({ start, end }) => start <= node.start && node.end <= end,
    );
    return isPattern && node.kind !== "block" ? { ...site, flags: site.flags | In.Pattern } : site;
  }

  /** A variable is a call only as the name of a component, which is a tree of its own. */
  private mayBeCall(node: Node): boolean {
    return node.kind !== "variable" || this.partOf(node)?.tree === node;
  }

  private callsNamed(name: string | null): readonly Call[] {
    const known = this.callsByName.get(name);
    if (known) return known;
    const candidates =
      name === null
        ? this.select((node) => calledName(node) !== null && this.mayBeCall(node))
        : this.callCandidates(name);
    const calls = candidates
      .flatMap((node) => this.callAt(node) ?? [])
      .filter((call) => name === null || call.name === name);
    this.callsByName.set(name, calls);
    return calls;
  }
}

/** Parses a file's text for reading. Throws `ElixirSyntaxError`. */
export function readCode(text: string, settings: CodeSettings = {}): Code {
  return new Code(text, settings);
}
