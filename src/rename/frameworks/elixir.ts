/** The functions that Elixir and OTP call by name, though no behaviour of the module lists them. */
import { nameIn } from "../../names/known-summaries";
import { callsOf } from "../shapes";
import { wholeName } from "../survey";
import type { Framework, Owner } from "./framework";

const COMPILER_HOOKS =
  /^__(?:using|before_compile|after_compile|after_verify|on_definition|deriving|struct)__\//;

function hasCall({ code, module }: Owner, name: string): boolean {
  return callsOf(code, name).some((node) => code.scope(node).module === module);
}

/** A `child_spec/1` of the module's own takes the place of the generated one, unless it calls `super`. */
function hasGeneratedChildSpec({ code, module, summary }: Owner): boolean {
  const own = code
    .definitions()
    .filter(({ name, node }) => name === "child_spec" && code.scope(node).module === module);
  const isReplaced = own.length > 0 && !own.some(({ node }) => /\bsuper\b/.test(code.textOf(node)));
  return !isReplaced && summary.uses.some(({ defines }) => defines.has("child_spec/1"));
}

/** With `:state_functions`, `:gen_statem` calls the function that has the name of the state. */
function hasState({ code }: Owner, name: string): boolean {
  return (
    code.text.includes(":state_functions") && new RegExp(`:${wholeName(name)}`).test(code.text)
  );
}

export const elixir: Framework = {
  roleOf(owner, signature) {
    if (COMPILER_HOOKS.test(signature)) return "called by the compiler";
    if (signature === "child_spec/1") return "what a supervisor calls to start the module";
    if (signature === "start_link/1" && hasGeneratedChildSpec(owner))
      return "called by the generated child_spec/1";
    if (signature.endsWith("/3") && hasState(owner, nameIn(signature)))
      return "a state of the state machine";
    const isOfExceptions =
      signature === "message/1" || signature === "exception/1" || signature === "blame/2";
    return isOfExceptions && hasCall(owner, "defexception") ? "a callback of Exception" : null;
  },
};
