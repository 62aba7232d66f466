/** The holes of a pattern, in each place where one can stand. */
import { Flag, type Node, type Quoted, is } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import { calleeName } from "../../names/call";

export interface Hole {
  /** Without its dollars; empty for one that is not kept. */
  readonly name: string;
  readonly isMany: boolean;
}

/** The hole that a name such as `"$level"` is. */
export function holeNamed(written: string | null): Hole | null {
  if (written?.[0] !== "$") return null;
  const name = written.replace(/^\$+/, "");
  return { name: name === "_" ? "" : name, isMany: written.startsWith("$$$") };
}

/** The `$key` of `$key: value`. A quoted key, such as `"$ref":`, is no hole. */
export function keyHoleAt(key: Quoted): Hole | null {
  const isPlainKey = is(key, "atom") && key.flags & Flag.KeywordFormat && key.spelling === "";
  return isPlainKey ? holeNamed(key.args[0].name) : null;
}

/** The `$name` of `$name(...)` or `Mod.$name(...)`. */
export function calleeHoleAt(quoted: Quoted): Hole | null {
  const isCall = is(quoted, "call") || is(quoted, "remoteCall");
  return isCall && (quoted as Node).spelling === "" ? holeNamed(calleeName(quoted)) : null;
}

/** A hole for an expression or for several. After keywords, `$$$rest` is parsed as one more pair. */
export function holeAt(quoted: Quoted | undefined): Hole | null {
  if (is(quoted, "variable")) return holeNamed(quoted.form);
  const hole = quoted instanceof Pair ? keyHoleAt(quoted.left) : null;
  return hole?.isMany ? hole : null;
}

/** The hole that a node is or has as its name. Each hole of a pattern is at just one node. */
export function anyHoleAt(quoted: Quoted): Hole | null {
  return is(quoted, "variable") ? holeAt(quoted) : (keyHoleAt(quoted) ?? calleeHoleAt(quoted));
}
