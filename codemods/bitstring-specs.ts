import {
  type Quoted,
  Pair,
  build,
  defineCodemod,
  is,
  node,
  unwrap,
  atomName,
  isOperator,
} from "exfmt";

const TYPES = new Set(
  "big binary bits bitstring bytes float integer little native signed unsigned utf16 utf32 utf8".split(
    " ",
  ),
);

function partsOf(specifier: Quoted): readonly Quoted[] {
  if (isOperator(specifier, "-")) return specifier.args.flatMap(partsOf);
  return is(specifier, "list") ? specifier.args[0].flatMap(partsOf) : [specifier];
}

/** After `|`, types are atoms and anything else is the size. `null` for an unknown part. */
function respelled(part: Quoted, isAfterBar: boolean): Quoted | null {
  const name = atomName(part);
  if (name !== null) return TYPES.has(name) ? build.variable(name) : null;
  const pair = unwrap(part);
  if (pair instanceof Pair) {
    const key = atomName(pair.left);
    return key === "size" || key === "unit" ? build.call(key, [pair.right]) : null;
  }
  const isType = is(part, "variable") && TYPES.has(part.form);
  const isSpelled = is(part, "integer") || is(part, "call") || isType;
  return isAfterBar && !isSpelled ? build.call("size", [part]) : part;
}

/** The segment itself if it has today's spelling, and `null` if it cannot be given one. */
function modernized(segment: Quoted): Quoted | null {
  if (isOperator(segment, "<-")) {
    const [pattern, source] = segment.args;
    const modern = modernized(pattern);
    return modern === pattern ? segment : modern && build.binary("<-", modern, source);
  }
  if (!isOperator(segment, "::") && !isOperator(segment, "|")) return segment;
  const [value, specifier] = segment.args;
  const isAfterBar = segment.form === "|";
  const old = partsOf(specifier);
  const parts = old.flatMap((part) => respelled(part, isAfterBar) ?? []);
  if (parts.length < old.length) return null;
  if (!isAfterBar && !is(specifier, "list") && parts.every((part, n) => part === old[n]))
    return segment;
  if (parts.length === 0) return value;
  return build.binary(
    "::",
    value,
    parts.reduce((left, right) => build.binary("-", left, right)),
  );
}

export default defineCodemod({
  name: "bitstring-specs",
  category: "Refactorings",
  description: "Turns old bitstring specifiers, in a list or after `|`, into `::a-b`",
  reason: "Today's Elixir parses these spellings but does not compile them.",
  safety: "safe",
  words: ["<<"],
  examples: [
    {
      before: '<<x :: [size(1), binary], _ :: [binary]>> = "tea"\nx\n',
      after: '<<x::size(1)-binary, _::binary>> = "tea"\nx\n',
    },
    {
      before: '<<h, t | :binary>> = "tea"\n{h, t}\n',
      after: '<<h, t::binary>> = "tea"\n{h, t}\n',
    },
  ],
  run(file) {
    for (const bitstring of file.nodes("bitstring")) {
      const old = bitstring.args;
      if (file.context(bitstring).inTypespec) continue;
      const segments = old.flatMap((segment) => modernized(segment) ?? []);
      if (segments.length < old.length) file.report(bitstring, "one of its specifiers is unknown");
      // The whole is printed anew, as `::` and `-` go without spaces only inside `<<>>`.
      else if (segments.some((segment, index) => segment !== old[index]))
        file.replace(bitstring, node("<<>>", {}, segments));
    }
  },
});
