import { type Codemod, type Quoted, defineCodemod, is } from "exfmt";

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
    description: `Turns ${old} into ${existing}`,
    reason:
      "Atoms are never freed, so making them from outside input lets anyone fill the atom table " +
      "and stop the VM. Calls that run at compile time are there to make atoms, so they are left " +
      "and reported.",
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
        file.retarget(call, `${module}.to_${to}_atom`);
        if (to === "existing" && isBuilt(call.args?.[0])) {
          file.warn(call, "this builds a new name, so its atom may not exist yet");
        }
      }
    },
  });
}

export default [toAtom("String", '"cart"'), toAtom("List", '~c"cart"')];
