import { type Call, type CodeFile, type Quoted, isOperator } from "exfmt";
import { build, defineCodemod, is, isBareList, isNode, keywordify, node, quote } from "exfmt";
import { bindsVariables, section, statementsOf } from "./support/shapes";
import { unusedName, variableName } from "./support/shapes";
import { withTree } from "./support/with";

/** A statement that leaves the path if its value does not match. */
interface Check {
  readonly pattern: Quoted;
  readonly guard?: Quoted;
  readonly value: Quoted;
}

/** `null` for a statement that the library cannot expand either. */
type PathStatement = { readonly check: Check } | { readonly plain: Quoted } | null;

/** In `@tag x = case y do ... end`, the parser gives the `do` to the tag. */
function withStrayArguments(value: Quoted, stray: readonly Quoted[]): Quoted | null {
  if (stray.length === 0) return value;
  if (!is(value, "call") && !is(value, "remoteCall") && !is(value, "variable")) return null;
  const meta = section(stray, "do") === undefined ? {} : { do: {}, end: {} };
  return node(value.form, meta, [...(isBareList(value.args) ? value.args : []), ...stray]);
}

function checkIn(match: Quoted): Check | null {
  if (isOperator(match, "=")) return { pattern: match.args[0], value: match.args[1] };
  // `x when g = e` parses as `x when (g = e)`.
  if (!isOperator(match, "when") || !isOperator(match.args[1], "=")) return null;
  const [guard, value] = match.args[1].args;
  return { pattern: match.args[0], guard, value };
}

function taggedStep(tag: string, [match, ...stray]: readonly Quoted[]): PathStatement {
  const check = checkIn(match);
  const value = check && withStrayArguments(check.value, stray);
  if (!check || value === null) return null;
  if (tag === "happy" && !check.guard)
    return { plain: stray.length === 0 ? match : build.binary("=", check.pattern, value) };
  const tagged = (code: Quoted): Quoted => build.tuple([build.atom(tag), code]);
  return { check: { ...check, pattern: tagged(check.pattern), value: tagged(value) } };
}

function stepOf(statement: Quoted): PathStatement {
  if (is(statement, "attribute") && is(statement.args[0], "call"))
    return taggedStep(statement.args[0].form, statement.args[0].args);
  const check = checkIn(statement);
  if (!check) return isOperator(statement, "when") ? null : { plain: statement };
  const { pattern, guard, value } = check;
  if (guard) return { check };
  if (isOperator(value, "="))
    return { check: { pattern: build.binary("=", pattern, value.args[0]), value: value.args[1] } };
  return is(pattern, "variable") ? { plain: statement } : { check };
}

function asWithStep(step: NonNullable<PathStatement>): Quoted {
  if ("plain" in step) return step.plain;
  const { pattern, guard, value } = step.check;
  return build.binary("<-", guard ? build.binary("when", pattern, guard) : pattern, value);
}

function asStatement(step: NonNullable<PathStatement>): Quoted {
  return "plain" in step ? step.plain : build.binary("=", step.check.pattern, step.check.value);
}

/** `value |> handler`, where the handler may be a bare name or a pipeline itself. */
function handled(value: Quoted, handler: Quoted): Quoted {
  if (isOperator(handler, "|>"))
    return build.pipeline(handled(value, handler.args[0]), [handler.args[1]]);
  if (!is(handler, "call") && !is(handler, "remoteCall") && !is(handler, "variable"))
    return build.pipeline(value, [handler]);
  const rest = isBareList(handler.args) ? handler.args : [];
  return node(handler.form, { closing: {} }, [value, ...rest]);
}

function elseClauses({ name, args }: Call): readonly Quoted[] {
  const given = args ?? [];
  const own = section(given, "else");
  const clauses = isBareList(own) ? own : [];
  const handler = given.length === 2 ? section(given.slice(0, 1), "else") : undefined;
  const takesAll = (clause: Quoted): boolean =>
    is(clause, "clause") && variableName(clause.args[0][0]) !== null;
  if (clauses.some(takesAll)) return clauses;
  const value = build.variable(unusedName("error", handler ? [handler] : []));
  if (handler) return [...clauses, build.clause([value], handled(value, handler))];
  if (clauses.length > 0 || name === "happy_path") return clauses;
  return [build.clause([value], quote`raise CaseClauseError, term: ${value}`)];
}

/** Makes the change, or returns why it cannot. */
function rewrite(file: CodeFile, call: Call): string | void {
  const body = section(call.args ?? [], "do");
  const hasLiteralOptions = call.args?.every((argument) => keywordify(argument) !== null);
  if (body === undefined || !hasLiteralOptions)
    return "its blocks and options are not written here";
  const statements = statementsOf(body);
  // The library leaves a lone expression as it is, even a match.
  if (statements.length < 2) return file.replace(call, statements[0] ?? null);
  const steps = statements.flatMap((statement) => stepOf(statement) ?? []);
  if (steps.length < statements.length) return "one of its tags or guards is not on a match";

  const last = steps[steps.length - 1];
  if ("check" in last && last.check.guard) return "its last statement has a guard";
  const checks = steps.slice(0, -1).flatMap((step, index) => ("check" in step ? [index] : []));
  if (checks.length === 0) return file.replace(call, build.block(steps.map(asStatement)));

  const [start, end] = [checks[0], checks[checks.length - 1] + 1];
  const path = steps.slice(start, end);
  const otherwise = elseClauses(call);
  if ("check" in last && otherwise.length > 0)
    return "it ends in a match, whose value the library hands to `else`";
  if (path.some((step) => "check" in step && bindsVariables(step.check.value)))
    return "one of its values binds a variable, which a step of `with` would keep to itself";
  if (!file.supports("1.3")) return "that needs Elixir 1.3";

  // What comes before the first check stays outside, because `else` sees its variables.
  const rest = build.block(steps.slice(end).map(asStatement));
  const tree = withTree(path.map(asWithStep), rest, otherwise);
  file.replace(call, build.block([...steps.slice(0, start).map(asStatement), tree]));
}

function removeImports(file: CodeFile): void {
  for (const { node: directive, args } of file.calls("Kernel.SpecialForms.import")) {
    const isHappy = isNode(args?.[0]) && file.moduleOf(args[0]) === "Happy";
    if (isHappy && !file.context(directive).inQuote) file.remove(directive);
  }
}

export default defineCodemod({
  name: "happy-path-to-with",
  category: "Refactorings",
  description: "Turns the happy library's happy_path and happy_path! into `with`",
  reason:
    "Guards, tags, `@happy`, `else` clauses and the default handler all carry over, and " +
    "`import Happy` goes once nothing needs it. A value that no `else` clause takes raises " +
    "WithClauseError in place of CaseClauseError.",
  safety: "review",
  caution: "A value that no `else` clause takes now raises WithClauseError, not CaseClauseError.",
  words: ["happy_path", "Happy"],
  examples: [
    {
      before: `import Happy

happy_path do
  {:ok, text} = Map.fetch(%{price: "12"}, :price)
  {price, ""} when price > 0 = Integer.parse(text)
  price * 2
end
`,
      after: `with {:ok, text} <- Map.fetch(%{price: "12"}, :price),
     {price, ""} when price > 0 <- Integer.parse(text) do
  price * 2
end
`,
    },
    {
      before: `happy_path else: inspect() do
  @date {:ok, date} = Date.new(2025, 2, 30)
  date.year
else
  {:date, {:error, reason}} -> reason
end
`,
      after: `with {:date, {:ok, date}} <- {:date, Date.new(2025, 2, 30)} do
  date.year
else
  {:date, {:error, reason}} -> reason
  error -> inspect(error)
end
`,
    },
  ],
  run(file) {
    // The import is mostly in a `use` that cannot be seen into, and no other library has these names.
    const calls = file
      .calls()
      .filter(({ name }) => /^happy_(path!?|pipe)$/.test(name))
      .filter(({ module }) => module === null || module === "Happy");
    if (calls.length === 0) removeImports(file);
    for (const call of calls.filter(({ name }) => name !== "happy_pipe")) {
      const obstacle = rewrite(file, call);
      if (obstacle) file.report(call, `use \`with\`, but ${obstacle}`);
    }
  },
});
