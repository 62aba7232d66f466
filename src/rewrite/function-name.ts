/** The name of a function, as codemods write it. */
export interface FunctionName {
  readonly module: string;
  readonly name: string;
  readonly arity: number | null;
}

/** Reads `"Shop.Cart.total/1"`, `":lists.sum"` or `"Bitwise.^^^/2"`. The arity may be left out. */
export function functionName(target: string): FunctionName {
  const match = /^(:[\w@]+|[A-Z]\w*(?:\.[A-Z]\w*)*)\.([^A-Z\s]\S*?)(?:\/(\d+))?$/.exec(target);
  if (!match)
    throw new TypeError(`\`${target}\` does not name a function, as \`Enum.map/2\` does.`);
  return {
    module: match[1],
    name: match[2],
    arity: match[3] === undefined ? null : Number(match[3]),
  };
}
