/**
 * Finds a node's site. Sites are made only along the paths to the nodes that somebody asks about,
 * so a search for one function does not resolve a whole file.
 */
import { type Node, isBareList, isNode } from "../quoted/node";
import { Pair } from "../quoted/values";
import type { Site, Visit } from "./site";
import { visitChildren } from "./site-rules";

export class Sites {
  private readonly known = new Map<Node, Site>();
  private readonly children = new Map<Site, Site[]>();
  /** The site that was last searched for. The next one is usually near it. */
  private latest: Site;

  constructor(readonly root: Site) {
    this.known.set(root.node, root);
    this.latest = root;
  }

  /** The site of a node that was parsed as part of this tree. */
  of(node: Node): Site {
    const known = this.known.get(node);
    if (known) return known;
    let start: Site | null = this.latest;
    while (start && !holds(start, node)) start = start.parent;
    const found = (start && this.search(start, node)) ?? this.search(this.root, node);
    if (!found) throw new TypeError("This node is not part of the file's tree.");
    return (this.latest = found);
  }

  private search(start: Site, node: Node): Site | null {
    const pending = [start];
    for (let site; (site = pending.pop()) !== undefined;) {
      const children = this.childrenOf(site);
      for (let index = 0; index < children.length; index++) {
        const child = children[index];
        if (child.node === node) return child;
        if (holds(child, node)) pending.push(child);
      }
    }
    return null;
  }

  private childrenOf(parent: Site): Site[] {
    const existing = this.children.get(parent);
    if (existing) return existing;
    const sites: Site[] = [];
    const visit: Visit = (child, scope, flags, role) => {
      if (isNode(child)) {
        const site = { node: child, parent, scope, flags, role };
        sites.push(site);
        this.known.set(child, site);
      } else if (child instanceof Pair) {
        visit(child.left, scope, flags, role);
        visit(child.right, scope, flags, role);
      } else if (isBareList(child)) {
        for (let index = 0; index < child.length; index++) visit(child[index], scope, flags, role);
      }
    };
    visitChildren(parent, visit);
    this.children.set(parent, sites);
    return sites;
  }
}

function holds({ node: outer }: Site, inner: Node): boolean {
  return outer.start <= inner.start && outer.end >= inner.end;
}
