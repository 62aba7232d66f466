/** A node with what surrounds it: its parent, its scope, and the kind of code that it is part of. */
import type { Node, Quoted } from "../quoted/node";
import type { Scope } from "./scope";

export const enum In {
  Pattern = 1,
  Guard = 2,
  Typespec = 4,
  Quote = 8,
  CompileTime = 16,
  /** Directly in a module's body, where a macro's block may turn into a function. */
  ModuleBody = 32,
}

export const enum Role {
  Code,
  /** The call after `|>`, which has one more argument than it shows. */
  PipeStep,
  /** A definition's head, or its `when`. */
  Head,
  /** Looks like a call or a variable but only names something: `limit` in `@limit 5`. */
  Name,
  /** The `name/1` of a capture. */
  Captured,
  /** What follows `::` in a bitstring. */
  Specifier,
  /** In the tree but with no text of its own, as the `to_string` of an interpolation. */
  Implicit,
}

export interface Site {
  readonly node: Node;
  readonly parent: Site | null;
  readonly scope: Scope;
  readonly flags: number;
  readonly role: Role;
}

export type Visit = (child: Quoted, scope: Scope, flags: number, role: Role) => void;
