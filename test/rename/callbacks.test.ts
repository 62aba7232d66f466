import { expect, test } from "vitest";
import { containing, follows, module, refuses } from "./support";

const BASE = module(
  "Base",
  "defmacro __using__(_) do\n quote do\n def hook(a), do: a\n defoverridable hook: 1\n end\nend",
);
const BEHAVIOUR = module("B", "@callback run(1) :: 1");
const THROUGH = module("W", "defmacro __using__(_), do: quote(do: use(Phoenix.LiveView))");

/** Each has the module's first line, a function that others call by name, and what it is to them. */
const ROLES = [
  ["use GenServer", "handle_info/2", "a callback of GenServer"],
  ["use W", "handle_event/3", "a callback of Phoenix.LiveView"],
  ["use Oban.Worker", "perform/1", "a callback of Oban.Worker"],
  ["@behaviour :gen_statem", "callback_mode/0", "a callback of :gen_statem"],
  ["@behaviour B", "run/1", "a callback of B"],
  ["use Base", "hook/1", "an override of what `use Base` defines"],
  ["use Phoenix.Controller", "action/2", "an override"],
  ["", "child_spec/1", "supervisor"],
  ["use Agent", "start_link/1", "the generated child_spec/1"],
  ["defexception [:a]", "message/1", "a callback of Exception"],
  ["def init(o), do: o\ndef call(c, _, _), do: c\ndef call(c, _), do: c", "call/2", "plug"],
  ["def f, do: {:state_functions, :idle}", "idle/3", "a state"],
  ["", "on_mount/4", "LiveView"],
  ["use Ecto.Migration", "change/0", "migration"],
  ["use Mix.Project", "project/0", "Mix"],
];

function project(line, name, arity) {
  const head = `${name}(${Array(Number(arity)).fill("_").join(", ")})`;
  return { "a.ex": module("A", `${line}\ndef ${head}, do: 1`), "b.ex": BASE + BEHAVIOUR + THROUGH };
}

test.each(ROLES)("after %j, %s keeps its name", (line, signature, role) =>
  refuses(`A.${signature} other`, project(line, ...signature.split("/")), role),
);

test.each(ROLES.filter(([, signature]) => signature !== "call/2"))(
  "after %j, no function takes the name of %s",
  (line, signature, role) => {
    const [name, arity] = signature.split("/");
    refuses(`A.mine/${arity} ${name}`, project(line, "mine", arity), role);
  },
);

test.each([
  ["", "start_link/1"],
  ["use GenServer\ndef child_spec(_), do: %{}", "start_link/1"],
  ["use GenServer", "handle_info/1"],
  ["", "message/1"],
  ["", "call/2"],
])("after %j, %s is free", (line, signature) => {
  const [name, arity] = signature.split("/");
  follows(`A.${signature} other`, project(line, `«${name}|other»`, arity));
});

test("a callback cannot take the name of another that an implementation has", () =>
  refuses(
    "B.run/1 init",
    BEHAVIOUR + module("A", "@behaviour B\nuse GenServer\ndef run(a), do: a"),
    "a callback of GenServer",
  ));

test.each([
  ["@behaviour Dep", "", ["a callback of Dep"]],
  ["use Dep", "", ["called by `use Dep`"]],
  ["use Dep", "A.«f|g»(1)", []],
])("code that cannot be read may call it: %s %s", (line, call, notices) => {
  const result = follows("A.f/1 g", module("A", `${line}\ndef «f|g»(a), do: a`) + call);
  expect(result.notices).toEqual(containing(notices));
});
