import { atomName, build, defineCodemod } from "exfmt";
import { FILTER_COUNT, type Fusion, MAP_INTO, MAP_JOIN, fuse } from "./support/fusions";

const OPPOSITE_ORDER: Readonly<Record<string, string>> = { asc: "desc", desc: "asc" };

const mapNew = (second: string): Fusion => ({
  first: "Enum.map",
  second,
  merge: ([mapper], more) => (more.length === 0 ? [second, mapper] : null),
});

const streamRun = (first: string): Fusion => ({
  first,
  second: "Stream.run",
  merge: ([action]) => ["Enum.each", action],
});

const reverseThen = (second: string): Fusion => ({
  first: "Enum.reverse",
  second,
  merge: (tail, [more]) => (tail.length === 0 ? ["Enum.reverse", more] : null),
});

/** These hold for the lazy `Stream` twin of their first step too. */
const EAGER_OR_LAZY: readonly Fusion[] = [
  MAP_JOIN,
  MAP_INTO,
  FILTER_COUNT,
  ...["Map.new", "MapSet.new", "Keyword.new"].map(mapNew),
];

const FUSIONS: readonly Fusion[] = [
  ...EAGER_OR_LAZY,
  ...EAGER_OR_LAZY.map((fusion) => ({ ...fusion, first: fusion.first.replace("Enum", "Stream") })),
  ...["Stream.each", "Stream.map"].map(streamRun),
  ...["Enum.concat", "Kernel.++"].map(reverseThen),
  {
    first: "Enum.filter",
    second: "List.first",
    merge: ([test], fallback) => ["Enum.find", ...fallback, test],
  },
  {
    first: "Enum.map",
    second: "Enum.intersperse",
    merge: ([mapper], [separator]) => ["Enum.map_intersperse", separator, mapper],
  },
  {
    first: "Enum.sort",
    second: "Enum.reverse",
    merge([order], tail) {
      const opposite = OPPOSITE_ORDER[order === undefined ? "asc" : (atomName(order) ?? "")];
      return opposite && tail.length === 0 ? ["Enum.sort", build.atom(opposite)] : null;
    },
  },
];

export default defineCodemod({
  name: "merge-pipe-steps",
  description: "Merges two steps of a pipeline that one function of Elixir's does",
  reason:
    "The pairs are map with join, into, intersperse or a `new`; filter with count or List.first; " +
    "reverse with concat; sort with reverse; and a stream that is only run.",
  category: "Collections",
  groups: ["idioms"],
  safety: "review",
  caution:
    "A function that has side effects may run in another order, or with Enum.find on fewer " +
    "elements. Sorting may order equal numbers such as 1 and 1.0 the other way.",
  words: ["Enum.", "Stream."],
  examples: [
    { before: "a |> Enum.map(&pair/1) |> Map.new() |> b()", after: "a |> Map.new(&pair/1) |> b()" },
    { before: "a |> Enum.filter(f) |> List.first(0) |> b()", after: "a |> Enum.find(0, f) |> b()" },
    { before: "a |> Enum.sort() |> Enum.reverse() |> b()", after: "a |> Enum.sort(:desc) |> b()" },
    { before: "a |> b() |> Stream.each(f) |> Stream.run()", after: "a |> b() |> Enum.each(f)" },
    {
      before: "a |> Enum.reverse() |> Enum.concat()",
      after: "a |> Enum.reverse() |> Enum.concat()",
    },
  ],
  run(file) {
    for (const fusion of FUSIONS) fuse(file, fusion, "piped");
  },
});
