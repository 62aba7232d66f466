import { type Call, type ClauseNode, type CodeFile, type Quoted, Pair, isOperator } from "exfmt";
import { build, childrenOf, defineCodemod, equal, is, isBareList, isLiteral, isNode } from "exfmt";
import { postwalk, unwrap } from "exfmt";
import { bindsVariables, nodesIn, section, statementsOf, variableName } from "./support/shapes";
import { withTree } from "./support/with";

/** A `case` with one clause that goes on, while the others give back what they matched. */
interface Level {
  readonly call: Call;
  readonly subject: Quoted;
  readonly main: ClauseNode;
  /** `null` if there is one for any value. */
  readonly passing: readonly ClauseNode[] | null;
}

const patternOf = (clause: ClauseNode): Quoted => clause.args[0][0];

/** What a clause matches, less any name for the whole: `{:error, _}` in `{:error, _} = error`. */
function shapeOf(pattern: Quoted): Quoted {
  if (!isOperator(pattern, "=")) return pattern;
  const [left, right] = pattern.args;
  if (variableName(right) !== null) return left;
  return variableName(left) === null ? pattern : right;
}

/** Whether writing a pattern again makes the value that it matched. A map would lose keys. */
function isRebuilt(pattern: Quoted): boolean {
  return nodesIn(pattern).every(
    (node) =>
      (isLiteral(node) && node.kind !== "float") ||
      node.kind === "tuple" ||
      node.kind === "list" ||
      (variableName(node) ?? "_") !== "_",
  );
}

function passesOn(clause: ClauseNode): boolean {
  const [pattern, body] = [patternOf(clause), clause.args[1]];
  if (isOperator(pattern, "=") && variableName(body) !== null) {
    const isPlain = !nodesIn(pattern).some(({ form }) => form === "^" || form === "unquote");
    return isPlain && pattern.args.some((side) => equal(side, body));
  }
  return isRebuilt(pattern) && equal(pattern, body);
}

/** Whether no value can match both, going by literals and tuples. */
function areDisjoint(first: Quoted, second: Quoted): boolean {
  const [a, b] = [shapeOf(first), shapeOf(second)];
  const isFixed = (shape: Quoted): boolean =>
    isLiteral(shape) || is(shape, "tuple") || is(shape, "map") || is(shape, "struct");
  if (!isFixed(a) || !isFixed(b)) return false;
  if (isLiteral(a) || isLiteral(b)) return !equal(a, b);
  if (!is(a, "tuple") || !is(b, "tuple")) return is(a, "tuple") || is(b, "tuple");
  const [ours, theirs] = [a, b].map((tuple) => {
    const value = unwrap(tuple);
    return value instanceof Pair ? childrenOf(value) : tuple.args;
  });
  return ours.length !== theirs.length || ours.some((each, n) => areDisjoint(each, theirs[n]));
}

function levelAt(file: CodeFile, code: Quoted | undefined): Level | null {
  const call = isNode(code) ? file.callAt(code) : null;
  if (call?.name !== "case" || call.receiver !== null || call.args?.length !== 2) return null;
  const [subject, body] = [call.args[0], section(call.args, "do") ?? []];
  const clauses = isBareList(body) ? body.filter((clause) => is(clause, "clause")) : [];
  if (clauses.length < 2 || clauses.some(({ args }) => args[0].length !== 1)) return null;
  const [main, ...others] = clauses.filter((clause) => !passesOn(clause));
  // What a subject binds outlives a `case`, but not a step of `with`.
  if (!main || others.length > 0 || bindsVariables(subject)) return null;

  const guarded = patternOf(main);
  const pattern = isOperator(guarded, "when") ? guarded.args[0] : guarded;
  const earlier = clauses.slice(0, clauses.indexOf(main));
  if (!earlier.every((clause) => areDisjoint(patternOf(clause), pattern))) return null;
  const passing = clauses.filter((clause) => clause !== main);
  const passesAll = passing.some((clause) => variableName(patternOf(clause)) !== null);
  return { call, subject, main, passing: passesAll ? null : passing };
}

/** A clause's shape with its variables unnamed, unless one comes twice and so tests something. */
function unnamedShape(clause: ClauseNode): Quoted {
  const shape = shapeOf(patternOf(clause));
  const names = nodesIn(shape).flatMap((node) => variableName(node) ?? []);
  if (names.some((name, index) => name !== "_" && names.indexOf(name) < index)) return shape;
  return postwalk(shape, (code) => (variableName(code) === null ? code : build.variable("_")));
}

/** One `else` serves every step, so it must let through just what each `case` did. */
function passSameValues({ passing: ours }: Level, { passing: theirs }: Level): boolean {
  if (ours === null || theirs === null) return ours === theirs;
  const covers = (some: readonly ClauseNode[], others: readonly ClauseNode[]): boolean =>
    some.every((one) => others.some((other) => equal(unnamedShape(one), unnamedShape(other))));
  return covers(ours, theirs) && covers(theirs, ours);
}

/** The `case` that a level's main clause ends in, with at most matches before it. */
function nextLevel(file: CodeFile, { main }: Level): Level | null {
  const statements = statementsOf(main.args[1]);
  const hasOnlyMatches = statements.slice(0, -1).every((each) => isOperator(each, "="));
  return hasOnlyMatches ? levelAt(file, statements.at(-1)) : null;
}

function rewrite(file: CodeFile, levels: readonly Level[]): void {
  const [{ call, passing }] = levels;
  if (!file.supports("1.3")) return file.report(call, "this `with` would need Elixir 1.3");
  if (passing && /\bCaseClauseError\b/.test(file.text))
    return file.report(
      call,
      "`with` would raise WithClauseError, and this file names CaseClauseError",
    );
  const steps = levels.flatMap(({ subject, main }, index) => [
    build.binary("<-", patternOf(main), subject),
    ...(index < levels.length - 1 ? statementsOf(main.args[1]).slice(0, -1) : []),
  ]);
  file.replace(call, withTree(steps, levels[levels.length - 1].main.args[1], passing ?? []));
}

export default defineCodemod({
  name: "case-to-with",
  category: "Refactorings",
  description: "Turns nested `case`s whose other branches only pass their value on into `with`",
  reason:
    "Without a clause for any value, a `case` raises on what it does not list, and a bare `with` " +
    "would return it. Such clauses are kept under `else`, where the error is WithClauseError in " +
    "place of CaseClauseError. `case`s that pass on different values are not joined.",
  safety: "review",
  caution: "A value that no `else` clause takes now raises WithClauseError, not CaseClauseError.",
  words: ["case"],
  examples: [
    {
      before: `case Map.fetch(%{price: "12"}, :price) do
  {:ok, text} ->
    case Integer.parse(text) do
      {price, ""} when price > 0 -> {:ok, price}
      other -> other
    end

  other ->
    other
end
`,
      after: `with {:ok, text} <- Map.fetch(%{price: "12"}, :price),
     {price, ""} when price > 0 <- Integer.parse(text) do
  {:ok, price}
end
`,
    },
    {
      before: `case Date.from_iso8601("2025-01-31") do
  {:ok, date} ->
    case Date.new(date.year, 2, date.day) do
      {:error, _} = error -> error
      {:ok, next} -> Date.diff(next, date)
    end

  {:error, reason} ->
    {:error, reason}
end
`,
      after: `with {:ok, date} <- Date.from_iso8601("2025-01-31"),
     {:ok, next} <- Date.new(date.year, 2, date.day) do
  Date.diff(next, date)
else
  {:error, reason} ->
    {:error, reason}
end
`,
    },
  ],
  run(file) {
    const joined = new Set<Quoted>();
    for (const { node } of file.calls("Kernel.SpecialForms.case/2")) {
      const first = joined.has(node) ? null : levelAt(file, node);
      if (!first) continue;
      const levels = [first];
      let next = nextLevel(file, first);
      for (; next && passSameValues(first, next); next = nextLevel(file, next)) {
        levels.push(next);
        joined.add(next.call.node);
      }
      if (levels.length > 1) rewrite(file, levels);
      else if (next)
        file.report(
          first.call,
          "these pass on different values, so `with` would return what now raises",
        );
    }
  },
});
