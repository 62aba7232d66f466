/** Reads the two names of `exfmt rename`. */
import type { FunctionRequest } from "./function-names";
import { UserError } from "../problems/problem";
import { classifyName } from "../quoted/spelling/names";
import { BARE_ATOMS, BLOCK_WORDS } from "../quoted/reserved";

export interface ModuleRequest {
  readonly module: string;
  readonly newModule: string;
}

const ALIAS = String.raw`[A-Z]\w*(?:\.[A-Z]\w*)*`;
const MODULE = new RegExp(`^${ALIAS}$`);
const FUNCTION = new RegExp(String.raw`^(?:(${ALIAS}|:[a-z]\w*)\.)?([^./\s]+)(?:/(\d{1,3}))?$`);
const RESERVED = new Set([
  ...BLOCK_WORDS,
  ...BARE_ATOMS,
  ..."when and or not in unquote unquote_splicing module_info _".split(" "),
  ..."MODULE DIR ENV CALLER STACKTRACE block aliases info".split(" ").map((name) => `__${name}__`),
]);

const withoutPrefix = (name: string): string => name.replace(/^Elixir\.(?=[A-Z])/, "");

/** `what` is the thing that is named, such as "a function". Throws `UserError`. */
export function checkIdentifier(name: string, what: string): void {
  if (classifyName(name) !== "identifier" || RESERVED.has(name))
    throw new UserError(
      `\`${name}\` is not a name that exfmt can give to ${what} or take from one`,
    );
}

function checkName(name: string): void {
  if (name.startsWith("sigil_"))
    throw new UserError(`${name} is a sigil, and exfmt does not rename those`);
  checkIdentifier(name, "a function");
}

function functionRequest(old: string, now: string): FunctionRequest {
  const [, module, name, arity] = FUNCTION.exec(old) ?? [];
  if (module === undefined)
    throw new UserError(
      `\`${old}\` names neither a function, as Shop.Cart.total/1 does, nor a module`,
    );
  if (arity === undefined) throw new UserError(`give the function's arity, as in ${old}/1`);
  const [, newModule = module, newName = now, newArity = arity] = FUNCTION.exec(now) ?? [];
  if (newModule !== module || newArity !== arity)
    throw new UserError("a function keeps its module and its arity; give only its new name");
  checkName(name);
  checkName(newName);
  if (newName === name) throw new UserError(`${old} has that name already`);
  return { module, name, arity: Number(arity), newName };
}

/** Throws `UserError`. */
export function readRequest(oldText: string, newText: string): FunctionRequest | ModuleRequest {
  const [old, now] = [withoutPrefix(oldText), withoutPrefix(newText)];
  if (!MODULE.test(old)) return functionRequest(old, now);
  if (!MODULE.test(now))
    throw new UserError(`\`${now}\` is not a module's name, as Shop.Basket is`);
  if (old === "Elixir" || now === "Elixir")
    throw new UserError("`Elixir` is the prefix of every module");
  if (old === now) throw new UserError(`${old} has that name already`);
  return { module: old, newModule: now };
}
