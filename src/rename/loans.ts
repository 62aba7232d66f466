/**
 * The aliases and imports that a file gets from elsewhere in the project, and cannot show by itself:
 * those in the `quote` behind a `use`, for a `.heex` file those of the module that embeds it, and
 * for a doctest those of the test that runs it.
 */
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Project } from "./project";
import { aliasesOf, attributeValues, callsOf, enclosing, endOf } from "./shapes";
import { homeOf, modulesIn, optionOf, reachOf, sharesScope, startOf, targetsOf } from "./shapes";
import { type Node, is, isNode, type CallNode } from "../quoted/node";
import { atomName, keywordify } from "../quoted/guards";
import { type Code } from "../rewrite/code";
import { type Import } from "../names/scope";

export type ImportRule = Pick<Import, "module" | "only" | "except">;

export interface Loan {
  readonly aliases: [short: string, module: string][];
  readonly imports: ImportRule[];
  readonly behaviours: string[];
  /** The keys of the loans that come with this one. */
  readonly links: string[];
}

/** The module that embeds a template. */
export interface Host extends Loan {
  readonly module: string;
  readonly path: string;
  /** What it defines, as `"total/1"`. */
  readonly functions: ReadonlySet<string>;
  /** Whether LiveView finds the template by the module's name, not by `embed_templates`. */
  readonly isByName: boolean;
}

export interface Loans {
  /** `"ShopWeb html"` for the quotes of one function, and `"ShopWeb"` for all of a module's. */
  readonly lenders: ReadonlyMap<string, Loan>;
  /** By the template's path. */
  readonly hosts: ReadonlyMap<string, Host>;
  /** What holds at each `doctest` of a module, by that module. */
  readonly testers: ReadonlyMap<string, readonly Loan[]>;
}

export function admits({ only, except }: ImportRule, signature: string): boolean {
  return only ? only.has(signature) : !except.has(signature) && !signature.startsWith("_");
}

function listed(code: Code, directive: CallNode, key: string): Set<string> | null {
  const entries = keywordify(optionOf(directive, key) ?? "");
  return entries && new Set(entries.map(([name, arity]) => `${name}/${code.textOf(arity)}`));
}

/** `use ShopWeb, :html` takes the quotes of `html/0`. */
function keysOfUse(code: Code, use: CallNode): string[] {
  const which = atomName(use.args[1]);
  return targetsOf(use).flatMap((target) => {
    const module = code.moduleOf(target);
    if (module === null) return [];
    return which === null ? [module] : [`${module} ${which}`];
  });
}

/** The key of the loan that a node in a `quote` is part of. */
function keyAt(code: Code, node: Node): string | null {
  const module = code.context(node).inQuote ? homeOf(code, node) : null;
  if (module === null) return null;
  let quote = enclosing(code, node, "quote");
  while (quote && code.context(quote).inQuote) quote = enclosing(code, quote, "quote");
  let head = quote && enclosing(code, quote, "def", "defp", "defmacro", "defmacrop")?.args[0];
  while (is(head, "binary")) head = head.args[0];
  return `${module} ${is(head, "call") || is(head, "variable") ? head.form : "__using__"}`;
}

function addLenders(code: Code, lenders: Map<string, Loan>): void {
  const loanFor = (key: string): Loan => {
    const loan = lenders.get(key) ?? { aliases: [], imports: [], behaviours: [], links: [] };
    lenders.set(key, loan);
    return loan;
  };
  const loanAt = (node: Node): Loan | null => {
    const key = keyAt(code, node);
    if (key === null) return null;
    const [module] = key.split(" ");
    if (!lenders.has(key)) {
      loanFor(module).links.push(key);
      loanFor(key);
    }
    return loanFor(key);
  };
  const modulesOf = (nodes: Node[]): string[] => nodes.flatMap((node) => code.moduleOf(node) ?? []);

  for (const node of callsOf(code, "alias", "require", "import", "use", "unquote")) {
    const loan = loanAt(node);
    if (!loan) continue;
    if (node.form === "use") {
      loan.links.push(...keysOfUse(code, node));
    } else if (node.form === "unquote") {
      const call = isNode(node.args[0]) ? code.callAt(node.args[0]) : null;
      if (call?.module) loan.links.push(`${call.module} ${call.name}`);
    } else if (node.form === "import") {
      const [only, except] = [listed(code, node, "only"), listed(code, node, "except")];
      for (const module of modulesOf(targetsOf(node)))
        loan.imports.push({ module, only, except: except ?? new Set() });
    } else {
      loan.aliases.push(...aliasesOf(code, node));
    }
  }
  for (const value of attributeValues(code, "behaviour"))
    loanAt(value)?.behaviours.push(...modulesOf([value]));
}

/** All that is in scope at a node. */
function loanOfScope(code: Code, at: Node): Loan {
  const { module, aliases, imports } = code.scope(at);
  const isOwn = (node: Node): boolean => code.scope(node).module === module;
  return {
    aliases: [...aliases].filter((entry): entry is [string, string] => entry[1] !== null),
    imports: imports.map(({ module, only, except }) => ({ module, only, except })),
    behaviours: [],
    links: callsOf(code, "use").flatMap((use) => (isOwn(use) ? keysOfUse(code, use) : [])),
  };
}

function hostAt(code: Code, definer: CallNode | null, isByName: boolean): Host | null {
  const body = definer && optionOf(definer, "do");
  const last = is(body, "block") ? (body.args.at(-1) ?? body) : body;
  if (!isNode(last)) return null;
  const { module } = code.scope(last);
  if (module === null) return null;
  const own = code.definitions().filter(({ node }) => code.scope(node).module === module);
  return {
    ...loanOfScope(code, last),
    module,
    path: code.path,
    isByName,
    functions: new Set(own.flatMap(({ name, arities }) => arities.map((n) => `${name}/${n}`))),
  };
}

function embeddedBy(code: Code, embed: CallNode, templates: readonly string[]): string[] {
  const [glob, root] = [embed.args[0], optionOf(embed, "root")];
  if (!is(glob, "string") || (root && !is(root, "string"))) return [];
  const folder = resolve(dirname(code.path), root ? String(root.args[0]) : ".");
  const wildcards: Record<string, string> = { "**/": "(?:.*/)?", "*": "[^/]*" };
  const source = join(String(glob.args[0]))
    .replaceAll(sep, "/")
    .replace(/\*\*\/|[^\w/]/g, (piece) => wildcards[piece] ?? `\\${piece}`);
  const pattern = new RegExp(`^${source}(?:\\.\\w+)?\\.heex$`);
  return templates.filter((path) => pattern.test(relative(folder, path).replaceAll(sep, "/")));
}

function findHosts(project: Project): Map<string, Host> {
  const hosts = new Map<string, Host>();
  const templates = project.paths.filter((path) => path.endsWith(".heex"));
  if (templates.length === 0) return hosts;
  const beside = new Map(
    templates.map((path) => [join(dirname(path), `${basename(path).split(".")[0]}.ex`), path]),
  );
  const mayHost = (text: string, path: string): boolean =>
    beside.has(path) || text.includes("embed_templates");
  for (const code of project.files(mayHost)) {
    const template = beside.get(code.path);
    const host = template && hostAt(code, modulesIn(code)[0]?.node ?? null, true);
    if (host && !hosts.has(template)) hosts.set(template, host);
    for (const embed of callsOf(code, "embed_templates")) {
      const embedder = hostAt(code, enclosing(code, embed, "defmodule"), false);
      if (embedder)
        for (const path of embeddedBy(code, embed, templates)) hosts.set(path, embedder);
    }
  }
  return hosts;
}

function addTesters(code: Code, loans: Loans, testers: Map<string, Loan[]>): void {
  const borrower = new Borrower(code, loans);
  for (const call of callsOf(code, "doctest")) {
    const module = isNode(call.args[0]) ? borrower.moduleOf(call.args[0]) : null;
    if (module === null) continue;
    const loan = loanOfScope(code, call);
    if (atomName(optionOf(call, "import")) === "true")
      loan.imports.push({ module, only: null, except: new Set() });
    testers.set(module, [...(testers.get(module) ?? []), loan]);
  }
}

export function findLoans(project: Project): Loans {
  const lenders = new Map<string, Loan>();
  for (const code of project.files((text) => /\bquote\b/.test(text))) addLenders(code, lenders);
  const testers = new Map<string, Loan[]>();
  const loans = { lenders, hosts: findHosts(project), testers };
  for (const code of project.files((text) => /\bdoctest[ (]+[A-Z_]/.test(text)))
    addTesters(code, loans, testers);
  return loans;
}

/** The loans that reach the places of one file. */
export class Borrower {
  readonly host: Host | undefined;
  private readonly uses: { use: Node; end: number; keys: string[] }[];

  constructor(
    private readonly code: Code,
    private readonly loans: Loans,
  ) {
    this.host = loans.hosts.get(code.path);
    this.uses = callsOf(code, "use").map((use) => ({
      use,
      end: reachOf(code, use),
      keys: keysOfUse(code, use),
    }));
  }

  /** Whether this is a template with no known host, which may get what any `use` gives. */
  get isStray(): boolean {
    return !this.host && this.code.path.endsWith(".heex");
  }

  /** What the tests that run a doctest give it; nothing for other code. */
  testersAt(node: Node): readonly Loan[] {
    const doctest = this.code.doctestAt(node);
    return (doctest?.isPrinted === false && this.loans.testers.get(doctest.module ?? "")) || [];
  }

  loansAt(node: Node): Loan[] {
    const { code, host, loans } = this;
    if (this.isStray) return [...loans.lenders.values()];
    const offset = startOf(node);
    const found: Loan[] = host ? [host] : [...this.testersAt(node)];
    const uses = this.uses.filter(
      ({ use, end }) => endOf(use) <= offset && offset < end && sharesScope(code, use, node),
    );
    const keys = new Set([
      ...found.flatMap(({ links }) => links),
      ...uses.flatMap(({ keys }) => keys),
      keyAt(code, node) ?? "",
    ]);
    for (const key of keys) {
      const loan = loans.lenders.get(key);
      if (loan) found.push(loan);
      const [module, which] = key.split(" ");
      for (const link of loan?.links ?? []) keys.add(link);
      if (which !== undefined) keys.add(`${module} __using__`);
    }
    return found;
  }

  /** The short names that are lent at `node`; `null` where the lenders disagree. */
  aliasesAt(node: Node): Map<string, string | null> {
    const aliases = new Map<string, string | null>();
    for (const [short, module] of this.loansAt(node).flatMap((loan) => loan.aliases))
      aliases.set(short, aliases.has(short) && aliases.get(short) !== module ? null : module);
    return new Map([...aliases, ...(this.host?.aliases ?? [])]);
  }

  /** As `Code.moduleOf`, with the aliases that are lent. */
  moduleOf(node: Node): string | null {
    const { code } = this;
    const module = code.moduleOf(node);
    if (module === null || !is(node, "alias")) return module;
    const [head, ...rest] = module.split(".");
    const above = code.parent(node);
    const first = is(above, "multiAlias") ? above.form.args[0] : node;
    // The head of the answer is open to a loan only if the file itself gave it no meaning.
    const isOpen = is(first, "alias") && code.textOf(first).split(".")[0].trim() === head;
    if (!isOpen || code.scope(node).aliases.has(head)) return module;
    const lent = this.aliasesAt(node).get(head);
    return lent === undefined ? module : lent && [lent, ...rest].join(".");
  }
}
