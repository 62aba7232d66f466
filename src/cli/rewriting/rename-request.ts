/** Reads the two names of `exfmt rename`. */
import type { FunctionRequest } from "../../../codemods/rename/function-survey";
import { Refusal } from "../../project/problem";
import { classifyName } from "../../quoted/names";

export interface ModuleRequest {
  readonly module: string;
  readonly newModule: string;
}

const ALIAS = String.raw`[A-Z]\w*(?:\.[A-Z]\w*)*`;
const MODULE = new RegExp(`^${ALIAS}$`);
const FUNCTION = new RegExp(String.raw`^(?:(${ALIAS}|:[a-z]\w*)\.)?([^./\s]+)(?:/(\d{1,3}))?$`);
const RESERVED = new Set(
  `do end fn else rescue catch after nil true false when and or not in unquote unquote_splicing
  __MODULE__ __DIR__ __ENV__ __CALLER__ __STACKTRACE__ __block__ __aliases__ __info__ module_info _`.split(
    /\s+/,
  ),
);

const withoutPrefix = (name: string): string => name.replace(/^Elixir\.(?=[A-Z])/, "");

function checkName(name: string): void {
  if (name.startsWith("sigil_"))
    throw new Refusal(`${name} is a sigil, and exfmt does not rename those`);
  if (classifyName(name) !== "identifier" || RESERVED.has(name))
    throw new Refusal(
      `\`${name}\` is not a name that exfmt can give to a function or take from one`,
    );
}

function functionRequest(old: string, now: string): FunctionRequest {
  const [, module, name, arity] = FUNCTION.exec(old) ?? [];
  if (module === undefined)
    throw new Refusal(
      `\`${old}\` names neither a function, as Shop.Cart.total/1 does, nor a module`,
    );
  if (arity === undefined) throw new Refusal(`give the function's arity, as in ${old}/1`);
  const [, newModule = module, newName = now, newArity = arity] = FUNCTION.exec(now) ?? [];
  if (newModule !== module || newArity !== arity)
    throw new Refusal("a function keeps its module and its arity; give only its new name");
  checkName(name);
  checkName(newName);
  if (newName === name) throw new Refusal(`${old} has that name already`);
  return { module, name, arity: Number(arity), newName };
}

/** Throws `Refusal`. */
export function readRequest(oldText: string, newText: string): FunctionRequest | ModuleRequest {
  const [old, now] = [withoutPrefix(oldText), withoutPrefix(newText)];
  if (!MODULE.test(old)) return functionRequest(old, now);
  if (!MODULE.test(now)) throw new Refusal(`\`${now}\` is not a module's name, as Shop.Basket is`);
  if (old === "Elixir" || now === "Elixir")
    throw new Refusal("`Elixir` is the prefix of every module");
  if (old === now) throw new Refusal(`${old} has that name already`);
  return { module: old, newModule: now };
}
