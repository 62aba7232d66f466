/** The value of each kind of expression. Whatever has no rule here is an error that names it. */
import { dirname } from "node:path";
import { unwrap } from "../../quoted/equal";
import { type Node, type Quoted, is, isBareList, isNode } from "../../quoted/node";
import { Atom, Bytes, Pair } from "../../quoted/values";
import { UserError } from "../../problems/problem";
import { evaluateBlock } from "./block";
import { call, capture } from "./calls";
import { closureOf } from "./control";
import { type ScriptModule, defineAttribute, moduleNamed } from "./definitions";
import type { Host } from "./host";
import { applyBinary, applyUnary } from "./operators";
import { placeOf, writtenAs } from "./placed";
import { interpolate, sigilValue } from "./text";
import * as values from "./values";
import { type List, ScriptError, Unknown, type Value, known, unsupported } from "./values";

export type Scope = Map<string, Value>;

export class Interpreter {
  /** `module` is the one that the code is in. `attributes` stand in for its own, which may change. */
  constructor(
    readonly host: Host,
    readonly path: string,
    readonly module?: ScriptModule,
    private readonly attributes?: ScriptModule["attributes"],
  ) {}

  /** For code that is evaluated later, and must not see attributes that are set after it. */
  withAttributesAsNow(): Interpreter {
    return new Interpreter(this.host, this.path, this.module, this.module?.attributes);
  }

  evaluate(quoted: Quoted, scope: Scope): Value {
    return this.placing(quoted, () =>
      known(this.host.nested(() => this.valueOf(unwrap(quoted), scope))),
    );
  }

  /** For a value that may never be needed: a failure is kept in it and not thrown. */
  attempt(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof UserError) || this.host.isExhausted) throw error;
      return new Unknown(error);
    }
  }

  evaluateAll(items: readonly Quoted[], scope: Scope): Value[] {
    return items.map((item) => this.evaluate(item, scope));
  }

  /** Blames `quoted` for the errors of `work` that nothing inside it was blamed for. */
  placing<T>(quoted: Quoted, work: () => T): T {
    try {
      return work();
    } catch (error) {
      const place = error instanceof ScriptError && placeOf(quoted);
      throw place ? new UserError(error.message, { path: this.path, place }) : error;
    }
  }

  private valueOf(quoted: Quoted, scope: Scope): Value {
    if (isNode(quoted)) return this.valueOfNode(quoted, scope);
    if (isBareList(quoted)) return this.list(quoted, scope);
    if (quoted instanceof Pair) {
      const { left, right } = quoted;
      const items = [this.evaluate(left, scope), this.attempt(() => this.evaluate(right, scope))];
      return new values.Tuple(writtenAs(items, this.path, [left, right]));
    }
    if (quoted instanceof Atom) return values.atom(quoted.name);
    if (quoted instanceof Bytes) throw unsupported("a binary that is not UTF-8");
    if (typeof quoted === "bigint") throw unsupported("an integer this large");
    return quoted;
  }

  private valueOfNode(node: Node, scope: Scope): Value {
    switch (node.kind) {
      case "block":
        return evaluateBlock(this, node.args, scope);
      case "variable":
        return this.variable(node.form, scope);
      case "alias": {
        const names = node.args.map((part) => {
          if (!(part instanceof Atom)) throw unsupported("a computed module name");
          return part.name;
        });
        return moduleNamed(names, scope);
      }
      case "tuple":
        return new values.Tuple(this.evaluateAll(node.args, scope));
      case "map":
        return values.dictionary(values.asEntries(this.evaluateAll(node.args, scope)));
      case "access":
        return (
          values.lookUp(this.evaluate(node.args[0], scope), this.evaluate(node.args[1], scope)) ??
          null
        );
      case "interpolatedString":
        return interpolate(this, node.args, scope);
      case "interpolatedAtom":
        return values.atom(interpolate(this, node.args[0].args, scope));
      case "sigil":
        return sigilValue(this, node, scope);
      case "unary":
        return applyUnary(node.form, this.evaluate(node.args[0], scope));
      case "binary":
        return applyBinary(this, node, scope);
      case "steppedRange": {
        const [first, last, step] = this.evaluateAll(node.args, scope).map(values.asInteger);
        if (step === 0) throw new ScriptError("a range's step cannot be 0");
        return new values.IntegerRange(first, last, step);
      }
      case "call":
      case "remoteCall":
      case "anonymousCall":
        return call(this, node, null, scope);
      case "fn":
        return closureOf(this, node.args, scope);
      case "capture":
        return capture(this, node.args[0], scope);
      case "captureArgument":
        return this.variable(`&${node.args[0]}`, scope);
      case "attribute":
        return this.attribute(node.args[0], scope);
      default:
        throw unsupported(
          `this ${node.kind.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}`,
        );
    }
  }

  private attribute(subject: Quoted, scope: Scope): Value {
    if (is(subject, "call") && subject.args.length === 1) {
      defineAttribute(this, subject.form, subject.args[0], scope);
      return null;
    }
    const attributes = this.attributes ?? this.module?.attributes;
    const read = is(subject, "variable") ? attributes?.get(subject.form) : undefined;
    if (read === undefined) throw unsupported("this module attribute");
    return read();
  }

  private variable(name: string, scope: Scope): Value {
    if (name === "__DIR__") return dirname(this.path);
    if (name === "__MODULE__") return this.module?.name ?? null;
    if (name === "__ENV__") return values.dictionary([[new Atom("file"), this.path]]);
    const value = scope.get(name);
    if (value === undefined) throw new ScriptError(`the variable ${name} is not defined`);
    return value;
  }

  private list(items: readonly Quoted[], scope: Scope): List {
    const last = items.at(-1);
    if (!is(last, "binary") || last.form !== "|")
      return writtenAs(this.evaluateAll(items, scope), this.path, items);
    const heads = this.evaluateAll([...items.slice(0, -1), last.args[0]], scope);
    return this.host.spendOn([...heads, ...values.asList(this.evaluate(last.args[1], scope))]);
  }
}
