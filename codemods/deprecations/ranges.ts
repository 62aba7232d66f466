/** Ranges that now need a step. */
import { type BinaryNode, type CodeFile, type Codemod, type Node, type Quoted } from "exfmt";
import { is, quote } from "exfmt";
import { integerOf, isKernels, receivingCall, variableName } from "../support/shapes";
import { CATEGORIES, deprecation, isAvailable, sureCalls } from "./deprecation";

/** Kernel's `first..last`, which leaves out typespecs. */
function steplessRanges(file: CodeFile): BinaryNode[] {
  return file
    .nodes("binary")
    .filter((node) => node.form === ".." && file.callAt(node)?.reaches("Kernel"));
}

function addStep(file: CodeFile, range: Node, step: Quoted, shown: string): void {
  const [first, last] = range.args as readonly Quoted[];
  if (!isKernels(file, range, "..//", 3)) file.report(range, `use ${shown}, which is not imported`);
  else if (isAvailable(file, range, shown, "1.12"))
    file.replace(range, quote`${first}..${last}//${step}`);
}

function descends({ args }: Node): boolean {
  const [first, last] = (args as readonly Quoted[]).map(integerOf);
  return first !== null && last !== null && first > last;
}

/** The module whose `slice/2` takes `range`. */
function slicer(file: CodeFile, range: Node): string | undefined {
  const { call, position } = receivingCall(file, range) ?? {};
  if (call?.name !== "slice" || call.arity !== 2 || position !== 1) return undefined;
  return ["Enum", "String"].find((module) => call.reaches(module));
}

/** Whether the compiler may find a number there. */
const mayBeLiteral = (end: Quoted): boolean =>
  integerOf(end) !== null || is(end, "attribute") || is(end, "call");

const inPatterns = deprecation({
  name: "range-pattern",
  category: CATEGORIES.syntax,
  description: "Turns `first..last` in a pattern into `first..last//_`",
  reason:
    "A pattern has to say what it makes of the step. One with two literal ends matches its step " +
    "too, so it stays. In a guard the step depends on the values, so the range is reported.",
  words: [".."],
  examples: [
    {
      before: "first..last = 1..9//2\nlast - first\n",
      after: "first..last//_ = 1..9//2\nlast - first\n",
    },
    { before: "match?(1..9, range)\n", after: "match?(1..9, range)\n", reports: 0 },
  ],
  run(file) {
    for (const range of steplessRanges(file)) {
      const { inPattern, inGuard } = file.context(range);
      if (inGuard && range.args.some((end) => variableName(end) !== null))
        file.report(range, "use first..last//1, or //-1 if it is meant to count down");
      if (!inPattern) continue;
      if (!range.args.every(mayBeLiteral)) addStep(file, range, quote`_`, "first..last//_");
      else if (range.args.some((end) => is(end, "call")))
        file.report(range, "use first..last//_, unless both ends expand to numbers");
    }
  },
});

const descending = deprecation({
  name: "descending-range",
  category: CATEGORIES.syntax,
  description: "Turns `10..1` into `10..1//-1`",
  reason: "A range with literal ends that counts down has to say so. Slices have another step.",
  words: [".."],
  examples: [{ before: "Enum.to_list(3..1)\n", after: "Enum.to_list(3..1//-1)\n" }],
  run(file) {
    for (const range of steplessRanges(file)) {
      if (descends(range) && !slicer(file, range))
        addStep(file, range, quote`-1`, "first..last//-1");
    }
  },
});

/** `start..-1` counts down for every start that is not negative. */
function mayDescend(range: BinaryNode): boolean {
  const [first, last] = range.args.map(integerOf);
  return descends(range) || (first === null && last !== null && last < 0);
}

function slice(module: "Enum" | "String", sample: string): Codemod {
  return deprecation({
    name: `${module}.slice`,
    description: `Turns \`1..-1\` into \`1..-1//1\` in ${module}.slice/2`,
    reason: "A slice always runs forwards, and a negative end counts from the back.",
    words: ["slice"],
    examples: [
      {
        before: `${module}.slice(${sample}, 1..-1)\n`,
        after: `${module}.slice(${sample}, 1..-1//1)\n`,
      },
      {
        before: `for start <- [-3, 1], do: ${module}.slice(${sample}, start..-2)\n`,
        after: `for start <- [-3, 1], do: ${module}.slice(${sample}, start..-2//1)\n`,
      },
    ],
    run(file) {
      const backwards = file
        .nodes("steppedRange")
        .filter((range) => descends(range) && integerOf(range.args[2]) === -1);
      for (const range of [...steplessRanges(file).filter(mayDescend), ...backwards]) {
        if (slicer(file, range) === module) addStep(file, range, quote`1`, "first..last//1");
      }
    },
  });
}

/** A number's value, or a text that sorts as the date of a `~D` does. */
function boundOf(code: Quoted): number | string | null {
  const [text] = is(code, "sigil") && code.form === "sigil_D" ? code.args[0].args : [];
  return typeof text === "string" && /^\d{4}-\d\d-\d\d$/.test(text) ? text : integerOf(code);
}

function rangeMaker(name: string, first: string, last: string): Codemod {
  return deprecation({
    name,
    description: `Gives ${name}/2 the step -1 where it counts down`,
    reason: "Only literal ends show which way a range runs, so a call with other ends stays.",
    words: [name.slice(0, name.indexOf("."))],
    examples: [
      { before: `${name}(${first}, ${last})\n`, after: `${name}(${first}, ${last}, -1)\n` },
      { before: `${name}(${last}, ${first})\n`, after: `${name}(${last}, ${first})\n`, reports: 0 },
    ],
    run(file) {
      for (const call of sureCalls(file, [`${name}/2`])) {
        const [from, to] = call.args?.map(boundOf) ?? [null, null];
        if (
          from !== null &&
          to !== null &&
          from > to &&
          isAvailable(file, call, `${name}/3`, "1.12")
        )
          file.retarget(call, name, [...(call.args ?? []), quote`-1`]);
      }
    },
  });
}

export default [
  slice("Enum", "[1, 2, 3]"),
  slice("String", '"cart"'),
  rangeMaker("Range.new", "3", "1"),
  rangeMaker("Date.range", "~D[2025-03-01]", "~D[2025-02-27]"),
  descending,
  inPatterns,
];
