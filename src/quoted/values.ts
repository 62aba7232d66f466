/** The Elixir values that JavaScript has no type for. */
import type { Quoted } from "./node";

/** `:name`. Also `nil`, `true`, `false` and modules: `String` is the atom `Elixir.String`. */
export class Atom {
  constructor(readonly name: string) {}
}

/** A float. A plain JavaScript number in a tree is an integer. */
export class Float {
  constructor(readonly value: number) {}
}

/** A binary that is not UTF-8. */
export class Bytes {
  constructor(readonly bytes: readonly number[]) {}
}

/** A two-element tuple, which is also an entry of a keyword list or a map. */
export class Pair<Left extends Quoted = Quoted, Right extends Quoted = Quoted> {
  constructor(
    readonly left: Left,
    readonly right: Right,
  ) {}
}
