/** Functions that only have another name now. */
import type { Codemod } from "exfmt";
import { bareName, callsOf, deprecation, isAvailable, withoutArity } from "./deprecation";

/** The old function, the new one, the first Elixir that has it, and arguments for the example. */
type Rename = readonly [old: string, replacement: string, since: string, sample: string];

const RENAMES: readonly Rename[] = [
  ["Atom.to_char_list/1", "Atom.to_charlist", "1.3", ":cart"],
  ["Code.cursor_context", "Code.Fragment.cursor_context", "1.13", '"Enum.ma"'],
  ["Code.loaded_files/0", "Code.required_files", "1.7", ""],
  ["Code.unload_files/1", "Code.unrequire_files", "1.7", '["seeds.exs"]'],
  ["Enum.partition/2", "Enum.split_with", "1.4", "[1, 2, 3], &(&1 > 1)"],
  ["Enum.uniq/2", "Enum.uniq_by", "1.2", "[1, -1, 2], &abs/1"],
  ["Exception.exception?/1", "Kernel.is_exception", "1.11", "%ArgumentError{}"],
  ["Float.to_char_list/1", "Float.to_charlist", "1.3", "1.5"],
  ["Inspect.Algebra.color/3", "Inspect.Algebra.color_doc", "1.18", '"1", :number, %Inspect.Opts{}'],
  ["Inspect.Algebra.fold_doc/2", "Inspect.Algebra.fold", "1.18", '["a", "b"], &(&1 <> &2)'],
  ["Integer.to_char_list", "Integer.to_charlist", "1.3", "255, 16"],
  ["Kernel.to_char_list/1", "Kernel.to_charlist", "1.3", ":cart"],
  ["Keyword.size/1", "Kernel.length", "1.0", "a: 1, b: 2"],
  ["Logger.enable/1", "Logger.delete_process_level", "1.15", "self()"],
  ["Logger.warn", "Logger.warning", "1.11", '"low stock"'],
  ["Macro.expand_literal/2", "Macro.expand_literals", "1.15", ":cart, __ENV__"],
  ["Map.size/1", "Kernel.map_size", "1.0", "%{a: 1}"],
  ["Mix.Utils.camelize/1", "Macro.camelize", "1.2", '"line_item"'],
  ["Mix.Utils.underscore/1", "Macro.underscore", "1.2", '"LineItem"'],
  ["Path.safe_relative_to/2", "Path.safe_relative", "1.16", '"a/../b", "."'],
  ["Stream.uniq/2", "Stream.uniq_by", "1.4", "[1, -1, 2], &abs/1"],
  ["String.to_char_list/1", "String.to_charlist", "1.3", '"cart"'],
  ["System.cwd!/0", "File.cwd!", "1.0", ""],
  ["System.get_pid/0", "System.pid", "1.9", ""],
];

/** These replace functions, and `apply` cannot reach a macro. */
const MACROS = new Set(["Kernel.is_exception"]);

/** Arities of a renamed function that have no plain replacement. */
const LEFT_BEHIND = new Map([
  ["Float.to_char_list/1", ["Float.to_char_list/2", "use :erlang.float_to_list/2"]],
]);

function sampleCall(target: string, sample: string): string {
  const call = `${withoutArity(target).replace(/^Kernel\./, "")}(${sample})`;
  if (target.startsWith("Logger.warn")) return `require Logger\n${call}\n`;
  return target.startsWith("Stream.") ? `${call} |> Enum.to_list()\n` : `${call}\n`;
}

function rename([old, replacement, since, sample]: Rename): Codemod {
  const name = bareName(old);
  return deprecation({
    name: withoutArity(old),
    description: `Turns ${old} into ${replacement}`,
    reason: `The function has a new name${since === "1.0" ? "" : `, since Elixir ${since}`}.`,
    groups: name === "to_char_list" ? [name] : [],
    words: [name],
    examples: [{ before: sampleCall(old, sample), after: sampleCall(replacement, sample) }],
    run(file) {
      for (const call of callsOf(file, old)) {
        if (MACROS.has(replacement) && call.spelling === "apply")
          file.report(call, `use ${replacement}, which is a macro and cannot be applied`);
        else if (isAvailable(file, call, replacement, since)) file.retarget(call, replacement);
      }
      const [other, advice] = LEFT_BEHIND.get(old) ?? [];
      for (const call of other ? file.calls(other) : []) file.report(call, advice);
    },
  });
}

export default RENAMES.map(rename);
