/** Learns what a function's rename needs to know of the whole project, and what stands in its way. */
import { specHead } from "./function";
import { type FunctionFacts, FunctionNames } from "./function-names";
import { admits, findLoans } from "./loans";
import { type Note, type Project, type Survey, mentioning, noteAt, wholeName } from "./project";
import { attributeValues, enclosing, homeOf } from "./shapes";
import { type Node, is } from "../quoted/node";
import { atomName, isCall } from "../quoted/guards";
import { childrenOf } from "../quoted/walking/rebuild";
import { type Code } from "../rewrite/code";
import { type Definition } from "../names/definitions";

export interface FunctionRequest {
  readonly module: string;
  readonly name: string;
  readonly arity: number;
  readonly newName: string;
}

interface Found extends Definition {
  readonly code: Code;
  readonly module: string | null;
}

function declaring(...names: string[]): (text: string) => boolean {
  const pattern = new RegExp(
    `\\b(?:def\\w*|\\w*callback)[\\s(]+(?:${names.map(wholeName).join("|")})`,
  );
  return (text) => pattern.test(text);
}

/** Whether a clause is in a `defimpl`, or has an `@impl` among the attributes above it. */
function isImplementation({ code, node }: Found): boolean {
  if (enclosing(code, node, "defimpl", "defmodule")?.form === "defimpl")
    return node.form !== "defp";
  const statements = childrenOf(code.parent(node) ?? []);
  for (let index = statements.indexOf(node) - 1; ; index--) {
    const above = statements[index];
    if (!is(above, "attribute")) return false;
    if (isCall(above.args[0], "impl", 1)) return atomName(above.args[0].args[0]) !== "false";
  }
}

/** What else the new name would mean at a local call that is to get it. */
function captorAt(
  code: Code,
  names: FunctionNames,
  node: Node,
  arity: number,
  facts: FunctionFacts,
): string | null {
  const { newName, module } = facts;
  const signature = `${newName}/${arity}`;
  const { host } = names.borrower;
  const isLocal = code.scope(node).defines(signature) || host?.functions.has(signature);
  if (isLocal && !names.isInOwner(node) && !names.isOwner(host?.module ?? null))
    return `the ${signature} that ${host?.module ?? code.scope(node).module ?? "this code"} defines`;
  const lent = names.borrower.loansAt(node).flatMap(({ imports }) => imports);
  const provider =
    code.providerOf(node, newName, arity) ??
    lent.find(
      (each) =>
        admits(each, signature) && (each.only ?? code.exportsOf(each.module))?.has(signature),
    )?.module;
  return provider && provider !== module && !isLocal ? `${provider}.${signature}` : null;
}

function captures(code: Code, facts: FunctionFacts, isDefined: boolean): Note[] {
  const { module, name, newName, arities } = facts;
  const names = new FunctionNames(code, facts);
  const obstacles: Note[] = [];
  for (const { node, callee, receiver, name: called, arity } of code.calls()) {
    if (receiver !== null || arity === null || !arities.includes(arity)) continue;
    if ((called !== name && called !== newName) || names.local(node, arity) !== true) continue;
    const signature = `${newName}/${arity}`;
    const captor = captorAt(code, names, node, arity, facts);
    const scope = code.scope(node);
    const isListed = scope.imports.some((each) => each.module === module && each.only);
    let message: string | undefined;
    if (called === newName) {
      if (captor ?? (isDefined && !scope.defines(signature)))
        message = `this call of ${signature} would clash with the renamed function`;
    } else if (captor) {
      message = `the new name would be captured here by ${captor}`;
    } else if (newName.startsWith("_") && !isListed && !scope.defines(`${name}/${arity}`)) {
      message = `${signature} would not be imported here, as it starts with an underscore`;
    }
    if (message) obstacles.push(noteAt(code, callee, message));
  }
  return obstacles;
}

export function surveyFunction(project: Project, request: FunctionRequest): Survey<FunctionFacts> {
  const { module, name, arity, newName } = request;
  const label = `${module}.${name}/${arity}`;
  const declarers = [...project.files(declaring(name, newName))];
  const found = declarers.flatMap((code) =>
    code
      .definitions()
      .map((each): Found => ({ ...each, code, module: code.scope(each.node).module })),
  );
  const namesakes = found.filter((each) => each.name === name && each.module === module);
  const tied = namesakes.filter(({ arities }) => arities.includes(arity));
  const arities = [...new Set([arity, ...tied.flatMap((each) => each.arities)])].sort(
    (a, b) => a - b,
  );
  const overlaps = (each: Found): boolean => each.arities.some((n) => arities.includes(n));
  const own = namesakes.filter(overlaps);
  const callbacks = (called: string): { code: Code; head: Node }[] =>
    declarers.flatMap((code) =>
      attributeValues(code, "callback", "macrocallback").flatMap((spec) => {
        const head = specHead(spec, called, arities);
        return head && code.scope(head).module === module ? [{ code, head }] : [];
      }),
    );
  const isCallback = callbacks(name).length > 0;
  const isDefined = own.length > 0 || isCallback;

  const alone: FunctionFacts = {
    ...request,
    arities,
    isCallback,
    isPrivate: !isCallback && own.length > 0 && own.every(({ isPrivate }) => isPrivate),
    isOnlyOne: isDefined && own.length === namesakes.length,
    rivals: [],
    implementers: [],
    loans: findLoans(project),
  };
  const others = found.filter(
    (each) => each.name === name && each.module !== module && overlaps(each),
  );
  const follows = ({ code, node }: Found): boolean =>
    new FunctionNames(code, alone).isInOwner(node);
  const rivals = others.filter((each) => !follows(each));
  const facts: FunctionFacts = {
    ...alone,
    implementers: others.filter(follows).flatMap((each) => each.module ?? []),
    rivals: rivals.map(({ code, node }) => ({
      module: homeOf(code, node) ?? "another module",
      isInQuote: code.context(node).inQuote,
    })),
  };

  const taken = [
    ...declarers.flatMap((code) =>
      new FunctionNames(code, facts).definitions(newName).map(({ head }) => ({ code, head })),
    ),
    ...callbacks(newName),
  ];
  const obstacles: Note[] = [];
  const notices: Note[] = [];
  if (isDefined && taken.length > 0) {
    obstacles.push(
      noteAt(taken[0].code, taken[0].head, `the name ${newName} is taken at this arity`),
    );
  } else if (!isDefined && namesakes.length > 0 && taken.length === 0) {
    const [{ code, head, arities }] = namesakes;
    obstacles.push(noteAt(code, head, `there is no ${label}; this is ${name}/${arities.at(-1)}`));
  } else {
    const isMentioned = mentioning(name, newName);
    const isLocal = new RegExp(`(?:<\\.|(?<![\\w.:]))(?:${wholeName(name)}|${wholeName(newName)})`);
    for (const code of project.files((text) => isMentioned(text) && isLocal.test(text)))
      obstacles.push(...captures(code, facts, isDefined));
  }
  const implementation = own.find(isImplementation);
  if (implementation && !isCallback) {
    const message = `${label} implements a callback; rename that of its behaviour or protocol`;
    obstacles.push(noteAt(implementation.code, implementation.head, message));
  }
  if (!isDefined)
    notices.push({ message: `the project does not define ${label}, so only its uses are renamed` });
  return { facts, obstacles, notices };
}
