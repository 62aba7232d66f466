/** Elixir's operators and how tightly each binds. */

export interface BinaryOperator {
  readonly name: string;
  readonly precedence: number;
  readonly rightAssociative: boolean;
}

/** Loosest first. `&` and `...` come between `|` and `=`; the other prefixes after `**`. */
const LEVELS: [precedence: number, side: "left" | "right", names: string][] = [
  [40, "left", "<- \\\\"],
  [50, "right", "when"],
  [60, "right", "::"],
  [70, "right", "|"],
  [100, "right", "="],
  [120, "left", "|| ||| or"],
  [130, "left", "&& &&& and"],
  [140, "left", "== != =~ === !=="],
  [150, "left", "< <= >= >"],
  [160, "left", "|> <<< >>> <~ ~> <<~ ~>> <~> <|>"],
  [170, "left", "in"],
  [180, "left", "^^^"],
  [190, "right", "//"],
  [200, "right", "++ -- .. <> +++ ---"],
  [210, "left", "+ -"],
  [220, "left", "* /"],
  [230, "left", "**"],
];

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map(
  LEVELS.flatMap(([precedence, side, names]) =>
    names
      .split(" ")
      .map((name) => [name, { name, precedence, rightAssociative: side === "right" }]),
  ),
);

export const BAR_PRECEDENCE = 70;
export const CAPTURE_PRECEDENCE = 90;
export const PREFIX_PRECEDENCE = 300;

export const UNARY_OPERATORS: ReadonlySet<string> = new Set("& ... ! ^ not + - ~~~ @".split(" "));

/** The operator of a node whose kind is `binary`. */
export function binaryOperator(name: string): BinaryOperator {
  return BINARY_OPERATORS.get(name) as BinaryOperator;
}
