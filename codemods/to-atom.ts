import { type Call, type CodeFile, type Codemod, type Node, type Quoted } from "exfmt";
import { defineCodemod, is, isOperator, variablesOf } from "exfmt";
import { ancestorsOf, callOf, nodesIn, rescuerOf, section } from "./support/shapes";

const MAKES_UNIQUE = /^(?:Kernel|System|:erlang)\.(?:make_ref|unique_integer)$/;

function callsAny(file: CodeFile, code: Quoted, targets: RegExp): boolean {
  return nodesIn(code).some((node) => {
    const call = is(node, "call") || is(node, "remoteCall") ? callOf(file, node) : null;
    return call !== null && targets.test(`${call.module}.${call.name}`);
  });
}

/** The value that an earlier statement around `at` last bound to the variable `name`. */
function boundValue(file: CodeFile, at: Node, name: string): Node | undefined {
  const path = [at, ...ancestorsOf(file, at)];
  for (const [index, above] of path.entries()) {
    const earlier = is(above, "block")
      ? above.args.slice(0, above.args.indexOf(path[index - 1]))
      : [];
    const binder = earlier.findLast((statement) => variablesOf(statement).binds.has(name));
    if (binder) return isOperator(binder, "=") ? (binder.args[1] as Node) : undefined;
  }
  return undefined;
}

/** Whether `code`, which stands at `at`, is made from a value that is new each time. */
function isUnique(file: CodeFile, code: Quoted, at: Node, seen = new Set<Node>()): boolean {
  if (callsAny(file, code, MAKES_UNIQUE)) return true;
  return [...variablesOf(code).uses].some((name) => {
    const value = boundValue(file, at, name);
    return value !== undefined && !seen.has(value) && isUnique(file, value, value, seen.add(value));
  });
}

/** Why `to_existing_atom` is sure to raise in the place of `call`, if it is. */
function whyItRaises(file: CodeFile, { node, args }: Call): string | null {
  const tried = section(rescuerOf(file, node)?.args ?? [], "do");
  if (tried && callsAny(file, tried, /\.(?:to|binary_to|list_to)_existing_atom$/))
    return "this is the fallback for an atom that does not exist yet";
  return args && isUnique(file, args[0], node)
    ? "this name is new each time, so its atom cannot exist"
    : null;
}

/** Whether `name` is put together where it is used, so that no such atom may exist. */
function isBuilt(name: Quoted | undefined): boolean {
  if (is(name, "sigil")) return name.args[0].args.some((part) => typeof part !== "string");
  if (is(name, "binary")) {
    return (
      name.form === "<>" || name.form === "++" || (name.form === "|>" && isBuilt(name.args[0]))
    );
  }
  return is(name, "interpolatedString") || is(name, "interpolatedCharlist");
}

function toAtom(module: "String" | "List", literal: string): Codemod {
  const [old, existing] = [`${module}.to_atom`, `${module}.to_existing_atom`];
  return defineCodemod({
    name: old,
    category: "Common mistakes",
    description: `Turns ${old} into ${existing}`,
    reason:
      "Atoms are never freed, so making them from outside input lets anyone fill the atom table " +
      "and stop the VM. Calls that run at compile time are there to make atoms, so they are left " +
      "and reported. So is a call that would be sure to raise: the fallback in a `rescue` of " +
      "to_existing_atom, or a name made from make_ref or unique_integer.",
    safety: "review",
    caution: ({ to }) =>
      to === "existing"
        ? `${existing} raises ArgumentError for an atom that does not exist yet.`
        : `${module}.to_unsafe_atom needs Elixir 1.21.`,
    options: {
      to: {
        description: "`unsafe` gives Elixir 1.21's to_unsafe_atom, which still makes atoms",
        choices: ["existing", "unsafe"],
        default: "existing",
      },
    },
    words: ["to_atom"],
    examples: [
      {
        before: `alias ${module}, as: M\nkeys = Enum.map(names, &M.to_atom/1)\nkey = name |> ${old}()\n`,
        after: `alias ${module}, as: M\nkeys = Enum.map(names, &M.to_existing_atom/1)\nkey = name |> ${existing}()\n`,
      },
      {
        before: `defmodule Shop do\n  @key ${old}(${literal})\nend\n`,
        after: `defmodule Shop do\n  @key ${old}(${literal})\nend\n`,
        reports: 1,
      },
      {
        before: `${old}(name)\n`,
        after: `${module}.to_unsafe_atom(name)\n`,
        options: { to: "unsafe" },
      },
    ],
    run(file, { to }) {
      for (const call of file.calls(`${old}/1`)) {
        if (file.context(call.node).atCompileTime) {
          file.report(call, "this runs at compile time, where it is meant to make the atom");
          continue;
        }
        const obstacle = to === "existing" ? whyItRaises(file, call) : null;
        if (obstacle !== null) {
          file.report(call, obstacle);
          continue;
        }
        file.retarget(call, `${module}.to_${to}_atom`);
        if (to === "existing" && isBuilt(call.args?.[0])) {
          file.warn(call, "this builds a new name, so its atom may not exist yet");
        }
      }
    },
  });
}

export default [toAtom("String", '"cart"'), toAtom("List", '~c"cart"')];
