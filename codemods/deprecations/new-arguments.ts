/** Functions whose replacement takes other arguments. */
import { type Call, type CodeFile, type Codemod, type Example, type Quoted, atomName } from "exfmt";
import { build, is, keywordify, quote } from "exfmt";
import { standalone } from "../support/shapes";
import { argumentsOf, bareName, deprecation, isAvailable, isRepeatable } from "./deprecation";
import { callsOf, replaceCall, withoutArity } from "./deprecation";

interface Row {
  readonly old: string;
  /** The new call, as it is shown to people. */
  readonly replacement: string;
  readonly since: string;
  readonly reason: string;
  readonly examples: readonly Example[];
  /** Makes the change, or returns why it cannot. */
  rewrite(file: CodeFile, call: Call, args: readonly Quoted[]): string | void;
}

function codemod({ old, replacement, since, rewrite, ...rest }: Row): Codemod {
  return deprecation({
    ...rest,
    name: withoutArity(old),
    description: `Turns ${old} into ${replacement}`,
    words: [bareName(old)],
    run(file) {
      for (const call of callsOf(file, old)) {
        const args = isAvailable(file, call, replacement, since)
          ? argumentsOf(file, call, replacement)
          : null;
        const obstacle = args && rewrite(file, call, args);
        if (obstacle) file.report(call, `use ${replacement}; ${obstacle}`);
      }
    },
  });
}

const LIST_MAKERS =
  /^(Enum\.(map|filter|reject|reverse|sort|to_list)|Map\.(keys|values)|\w+\.to_list)$/;

function isList(file: CodeFile, code: Quoted): boolean {
  if (is(code, "sigil")) return /^sigil_[cw]$/i.test(code.form);
  if (is(code, "list") || is(code, "charlist")) return true;
  const call = is(code, "remoteCall") || is(code, "binary") ? file.callAt(code) : null;
  return !!call?.args && LIST_MAKERS.test(`${call.module}.${call.name}`);
}

/** What `chunk_every` needs for `chunk`'s padding, where `nil` drops a short last chunk. */
function leftover(padding: Quoted | undefined): Quoted {
  if (padding === undefined || atomName(padding) === "nil") return build.atom("discard");
  const given = standalone(padding);
  return is(given, "list") ? given : quote`${given} || :discard`;
}

function chunk(module: "Enum" | "Stream"): Row {
  const listed = (code: string): string =>
    `${module === "Stream" ? `Enum.to_list(${code})` : code}\n`;
  const example = (before: string, after: string): Example => ({
    before: listed(`${module}.chunk(${before})`),
    after: listed(`${module}.chunk_every(${after})`),
  });
  const left = `${module}.chunk(items, next_size())\n`;
  return {
    old: `${module}.chunk`,
    replacement: `${module}.chunk_every(items, count, step, :discard)`,
    since: "1.5",
    reason:
      "Without `:discard`, chunk_every keeps a short last chunk that chunk dropped. With no step " +
      "the count is written twice, so it has to be a variable, an attribute or a number.",
    examples: [
      example("1..5, 2", "1..5, 2, 2, :discard"),
      example("1..5, 3, 2", "1..5, 3, 2, :discard"),
      example("1..5, 2, 2, [0]", "1..5, 2, 2, [0]"),
      example("1..3, 2, 2, hd([nil])", "1..3, 2, 2, hd([nil]) || :discard"),
      { before: left, after: left, reports: 1 },
    ],
    rewrite(file, call, [items, count, step, padding]) {
      if (count === undefined) return "this call has no count";
      if (step === undefined && !isRepeatable(count)) return "the count would be evaluated twice";
      const args = [items, count, step ?? count, leftover(padding)];
      file.retarget(call, `${module}.chunk_every`, args);
    },
  };
}

function structTest(module: string, name: string, sample: string): Row {
  return {
    old: `${module}.${name}/1`,
    replacement: `is_struct(term, ${module})`,
    since: "1.11",
    reason: "The guard is_struct/2 tests for any struct.",
    examples: [
      { before: `${module}.${name}(${sample})\n`, after: `is_struct(${sample}, ${module})\n` },
      {
        before: `Enum.map([${sample}, "a"], &${module}.${name}/1)\n`,
        after: `Enum.map([${sample}, "a"], &is_struct(&1, ${module}))\n`,
      },
    ],
    rewrite(file, call, [term]) {
      const args = [standalone(term), file.moduleTree(call.node, module)];
      // `is_struct` is a macro, which `apply` cannot reach.
      if (call.spelling !== "apply") file.retarget(call, "Kernel.is_struct", args);
      else file.replace(call, file.callTree(call.node, "Kernel.is_struct", args));
    },
  };
}

/** Erlang's options for those of Float.to_string/2, or `null` if they are not all to be seen. */
function floatOptions(given: Quoted): Quoted | null {
  const options = keywordify(given);
  const compact = options?.find(([key]) => key === "compact");
  if (!options || !compact) return options && given;
  const others = build.keywords(options.filter((option) => option !== compact));
  if (atomName(compact[1]) === "false") return build.list(others);
  return atomName(compact[1]) === "true" ? build.list([build.atom("compact"), ...others]) : null;
}

const ROWS: readonly Row[] = [
  {
    old: "Code.ensure_compiled?/1",
    replacement: "match?({:module, _}, Code.ensure_compiled(module))",
    since: "1.0",
    reason:
      "Code.ensure_compiled/1 gives a tuple either way, so the new name alone is always true.",
    examples: [
      {
        before: "Code.ensure_compiled?(Missing)\n",
        after: "match?({:module, _}, Code.ensure_compiled(Missing))\n",
      },
    ],
    rewrite(file, call, args) {
      const result = file.callTree(call.node, "Code.ensure_compiled", args);
      const test = file.callTree(call.node, "Kernel.match?", [quote`{:module, _}`, result]);
      replaceCall(file, call, test);
    },
  },
  chunk("Enum"),
  {
    old: "Float.to_string/2",
    replacement: ":erlang.float_to_binary/2",
    since: "1.0",
    reason: "Erlang takes `:compact` for `compact: true`, so the options have to be written out.",
    examples: [
      {
        before: "Float.to_string(1.5, decimals: 2)\n",
        after: ":erlang.float_to_binary(1.5, decimals: 2)\n",
      },
      {
        before: "Float.to_string(1.5, decimals: 2, compact: true)\n",
        after: ":erlang.float_to_binary(1.5, [:compact, decimals: 2])\n",
      },
      {
        before: "Float.to_string(1.5, options)\n",
        after: "Float.to_string(1.5, options)\n",
        reports: 1,
      },
    ],
    rewrite(file, call, [float, given]) {
      const options = floatOptions(given);
      if (options === null) return "it takes `:compact` in the place of `compact: true`";
      file.retarget(call, ":erlang.float_to_binary", [float, options]);
    },
  },
  {
    old: "List.zip/1",
    replacement: "Enum.zip/1",
    since: "1.4",
    reason:
      "List.zip also takes tuples, and Enum.zip does not, so each element must plainly be a list.",
    examples: [
      { before: "List.zip([[1, 2], ~w(a b)])\n", after: "Enum.zip([[1, 2], ~w(a b)])\n" },
      { before: "List.zip(rows)\n", after: "List.zip(rows)\n", reports: 1 },
    ],
    rewrite(file, call, [lists]) {
      if (!is(lists, "list") || !lists.args[0].every((each) => isList(file, each)))
        return "first make sure that no element is a tuple";
      file.retarget(call, "Enum.zip");
    },
  },
  {
    old: "Logger.disable/1",
    replacement: "Logger.put_process_level(pid, :none)",
    since: "1.15",
    reason: "A process now has a level of its own, and `:none` silences it.",
    examples: [
      { before: "Logger.disable(self())\n", after: "Logger.put_process_level(self(), :none)\n" },
    ],
    rewrite: (file, call, [pid]) =>
      file.retarget(call, "Logger.put_process_level", [pid, build.atom("none")]),
  },
  structTest("Range", "range?", "1..2"),
  structTest("Regex", "regex?", "~r/a/"),
  chunk("Stream"),
  {
    old: "Stream.filter_map/3",
    replacement: "Stream.filter/2 and Stream.map/2",
    since: "1.0",
    reason: "A stream still tests and maps each item in turn.",
    examples: [
      {
        before: "1..4 |> Stream.filter_map(&(&1 > 2), &(&1 * 2)) |> Enum.sum()\n",
        after: "1..4 |> Stream.filter(&(&1 > 2)) |> Stream.map(&(&1 * 2)) |> Enum.sum()\n",
      },
      {
        before: "Enum.sum(Stream.filter_map(1..4, &(&1 > 2), &abs/1))\n",
        after: "Enum.sum(Stream.map(Stream.filter(1..4, &(&1 > 2)), &abs/1))\n",
      },
    ],
    rewrite(file, call, [items, filter, mapper]) {
      const stream = file.moduleTree(call.node, "Stream");
      const step = (name: string, ...args: Quoted[]): Quoted =>
        build.remoteCall(stream, name, args);
      const tree =
        call.spelling === "piped"
          ? build.pipeline(items, [step("filter", filter), step("map", mapper)])
          : step("map", step("filter", items, filter), mapper);
      replaceCall(file, call, tree);
    },
  },
  {
    old: "Tuple.append/2",
    replacement: "Tuple.insert_at(tuple, tuple_size(tuple), value)",
    since: "1.0",
    reason: "The tuple is written twice, so it has to be a variable or an attribute.",
    examples: [
      {
        before: "point = {1, 2}\nTuple.append(point, 3)\n",
        after: "point = {1, 2}\nTuple.insert_at(point, tuple_size(point), 3)\n",
      },
      { before: "Tuple.append(next(), 3)\n", after: "Tuple.append(next(), 3)\n", reports: 1 },
    ],
    rewrite(file, call, [tuple, value]) {
      if (!isRepeatable(tuple)) return "the tuple would be evaluated twice, so bind it first";
      const size = file.callTree(call.node, "Kernel.tuple_size", [tuple]);
      file.retarget(call, "Tuple.insert_at", [tuple, size, value]);
    },
  },
];

export default ROWS.map(codemod);
