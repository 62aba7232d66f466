/** Unary and binary operators. */
import type { BinaryNode } from "../../quoted/node";
import { call } from "./calls";
import type { Host } from "./host";
import type { Interpreter, Scope } from "./interpreter";
import { isMember, subtract } from "./library/enum";
import { testRegex } from "./library/regex";
import { match } from "./patterns";
import { IntegerRange, type Value, asBoolean, asInteger, asList, asString } from "./values";
import { compare, isTruthy, mismatch, same, unsupported } from "./values";

function exact(result: number): number {
  if (!Number.isSafeInteger(result)) throw unsupported("an integer this large");
  return result;
}

export function applyUnary(operator: string, operand: Value): Value {
  if (operator === "!") return !isTruthy(operand);
  if (operator === "not") return !asBoolean(operand);
  if (operator === "-") return 0 - asInteger(operand);
  if (operator === "+") return asInteger(operand);
  throw unsupported(`the operator ${operator}`);
}

const STRICT_OPERATORS: Readonly<Record<string, (a: Value, b: Value, host: Host) => Value>> = {
  "++": (a, b) => [...asList(a), ...asList(b)],
  "--": (a, b) => subtract(asList(a), asList(b)),
  "<>": (a, b) => asString(a) + asString(b),
  "=~": (a, b) =>
    b instanceof RegExp ? testRegex(b, asString(a)) : asString(a).includes(asString(b)),
  "==": (a, b) => compare(a, b) === 0,
  "!=": (a, b) => compare(a, b) !== 0,
  "===": same,
  "!==": (a, b) => !same(a, b),
  "<": (a, b) => compare(a, b) < 0,
  ">": (a, b) => compare(a, b) > 0,
  "<=": (a, b) => compare(a, b) <= 0,
  ">=": (a, b) => compare(a, b) >= 0,
  "+": (a, b) => exact(asInteger(a) + asInteger(b)),
  "-": (a, b) => exact(asInteger(a) - asInteger(b)),
  "*": (a, b) => exact(asInteger(a) * asInteger(b)),
  "..": (a, b) =>
    new IntegerRange(asInteger(a), asInteger(b), asInteger(a) <= asInteger(b) ? 1 : -1),
  in: (a, b, host) => isMember(host, b, a),
};

export function applyBinary(interpreter: Interpreter, node: BinaryNode, scope: Scope): Value {
  const {
    form: operator,
    args: [left, right],
  } = node;
  const valueOf = (side: typeof left): Value => interpreter.evaluate(side, scope);
  switch (operator) {
    case "|>":
      return interpreter.placing(right, () => call(interpreter, right, left, scope));
    case "=": {
      const value = valueOf(right);
      if (!match(interpreter, left, value, scope))
        throw mismatch("a value that matches the left side", value);
      return value;
    }
    case "&&":
    case "||": {
      const value = valueOf(left);
      return isTruthy(value) === (operator === "&&") ? valueOf(right) : value;
    }
    case "and":
      return asBoolean(valueOf(left)) && valueOf(right);
    case "or":
      return asBoolean(valueOf(left)) || valueOf(right);
  }
  if (!Object.hasOwn(STRICT_OPERATORS, operator)) throw unsupported(`the operator ${operator}`);
  const { host } = interpreter;
  host.checkTime();
  return STRICT_OPERATORS[operator](
    host.spendOn(valueOf(left)),
    host.spendOn(valueOf(right)),
    host,
  );
}
