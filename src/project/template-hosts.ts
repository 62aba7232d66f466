/** Finds the module that each template is compiled into, by Phoenix's three ways of doing so. */
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { isBelow } from "../files/disk";
import type { ModuleBody } from "../names/module-bodies";
import { type Scope, lastSegment } from "../names/scope";
import { findOption } from "../names/shapes";
import { isCall } from "../quoted/guards";
import { type CallNode, is } from "../quoted/node";
import { squashed, stemOf, underscored } from "./conventions";
import { guessedScope, hostScope } from "./injected-scopes";
import type { Project } from "./view";

export interface HostedTemplate {
  readonly path: string;
  /**
   * How its module finds it: by a glob given to `embed_templates`, by the module's name beside its
   * file, as a LiveView does, or by the module's name as a folder, as a `Phoenix.View` does.
   */
  readonly foundBy: "glob" | "name" | "folder";
}

interface Host {
  readonly module: string;
  readonly scope: Scope;
  /** Tells whether the template at a path is this module's, and how it is found. */
  readonly finds: (template: string) => HostedTemplate["foundBy"] | null;
}

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

function globTest(embed: CallNode, path: string): (template: string) => boolean {
  const [glob, root] = [embed.args[0], findOption(embed.args.slice(1), "root")?.right];
  if (!is(glob, "string") || (root && !is(root, "string"))) return () => false;
  const folder = resolve(dirname(path), is(root, "string") ? String(root.args[0]) : ".");
  const wildcards: Record<string, string> = { "**/": "(?:.*/)?", "*": "[^/]*" };
  const source = withSlashes(join(String(glob.args[0]))).replace(
    /\*\*\/|[^\w/]/g,
    (piece) => wildcards[piece] ?? `\\${piece}`,
  );
  const pattern = new RegExp(`^${source}(?:\\.\\w+)?\\.\\w+$`);
  return (template) => pattern.test(withSlashes(relative(folder, template)));
}

/** `ShopWeb.Admin.UserView` has the templates in `templates/admin/user`. */
function isViewsFolder(folder: string, module: string, path: string): boolean {
  const [, top, below] = /^(.*)\/templates\/(.+)$/.exec(withSlashes(folder)) ?? [];
  if (below === undefined || !withSlashes(path).startsWith(`${top}/`)) return false;
  const name = squashed(module).replaceAll(".", "/");
  const ending = `/${squashed(below)}view`;
  const namespace = name.slice(0, -ending.length);
  const isNamespace = !namespace.includes("/") || squashed(top).endsWith(namespace);
  return name.endsWith(ending) && isNamespace;
}

function hostOf(body: ModuleBody, path: string, isFirst: boolean): Host {
  const { module } = body;
  const globs = body
    .read()
    .statements.flatMap(({ statement }) =>
      isCall(statement, "embed_templates") ? [globTest(statement, path)] : [],
    );
  const stems = [underscored(lastSegment(module)), isFirst && stemOf(path)];
  const finds: Host["finds"] = (template) => {
    const folder = dirname(template);
    if (globs.some((matches) => matches(template))) return "glob";
    if (folder === dirname(path) && stems.includes(stemOf(template))) return "name";
    return isViewsFolder(folder, module, path) ? "folder" : null;
  };
  return { module, scope: hostScope(body), finds };
}

export class TemplateHosts {
  private readonly hostsByPath = new Map<string, readonly Host[]>();
  private guessed?: Scope;

  constructor(private readonly project: Project) {}

  scopeOf(path: string): Scope {
    return this.hostFor(path)?.scope ?? (this.guessed ??= guessedScope(this.project));
  }

  /** The templates of `module`, which is defined in the file at `path`. By default, among the project's. */
  compiledInto(module: string, path: string, among?: readonly string[]): HostedTemplate[] {
    const templates = among ?? this.project.files.templates;
    if (templates.length === 0) return [];
    const host = this.hostsIn(path).find((each) => each.module === module);
    return templates.flatMap((template) => {
      const foundBy = host?.finds(template);
      return foundBy ? [{ path: template, foundBy }] : [];
    });
  }

  private hostFor(template: string): Host | undefined {
    for (const path of this.mayHost(template)) {
      const host = this.hostsIn(path).find(({ finds }) => finds(template));
      if (host) return host;
    }
    return undefined;
  }

  /** The likeliest come first, so that the text of every file is seldom searched. */
  private *mayHost(template: string): Generator<string> {
    const { files } = this.project;
    const folder = dirname(template);
    const isAbove = (path: string): boolean => isBelow(template, dirname(path));
    yield* files.named(basename(folder)).filter(isAbove);
    yield* files.named(stemOf(template)).filter((path) => dirname(path) === folder);
    yield* files.named(`${basename(folder)}_view`);
    yield* files.index.embedders.filter(isAbove);
    yield* files.index.embedders;
    yield* files.paths.filter((path) => dirname(path) === folder);
  }

  private hostsIn(path: string): readonly Host[] {
    if (!this.hostsByPath.has(path)) {
      const bodies = [...this.project.modulesIn(path)];
      this.hostsByPath.set(
        path,
        bodies.map((body, index) => hostOf(body, path, index === 0)),
      );
    }
    return this.hostsByPath.get(path) ?? [];
  }
}
