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

  constructor(readonly root: Site) {
    this.known.set(root.node, root);
  }

  /** The site of a node that was parsed as part of this tree. */
  of(node: Node): Site {
    const pending = [this.root];
    while (!this.known.has(node)) {
      const site = pending.pop();
      if (!site) throw new TypeError("This node is not part of the file's tree.");
      for (const child of this.childrenOf(site)) {
        if (child.node.start <= node.start && child.node.end >= node.end) pending.push(child);
      }
    }
    const found = this.known.get(node) as Site;
    // The next question is often about a child, and a long chain would be walked anew for each.
    this.childrenOf(found);
    return found;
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
        for (const element of child) visit(element, scope, flags, role);
      }
    };
    visitChildren(parent, visit);
    this.children.set(parent, sites);
    return sites;
  }
}
