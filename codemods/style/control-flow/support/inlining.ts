/** Takes statements out of a construct that kept their variables to itself. */
import { type CodeFile, type Node, type Quoted, build, is, isOperator, variablesOf } from "exfmt";
import { hasUnquote, mayRead, statementOf, statementsAfter } from "../../support/bodies";
import type { Fix } from "../../support/fix";
import { withValueIgnored } from "./statements";

const DIRECTIVES = new Set(["alias", "import", "require", "use"]);

/** Whether neither the code after `construct`, nor `others`, could read a variable that `code` binds. */
export function staysUnseen(
  file: CodeFile,
  construct: Node,
  code: Quoted,
  others: readonly Quoted[],
): boolean {
  if (hasUnquote(code)) return false;
  const names = [...variablesOf(code).binds];
  const statement = statementOf(file, construct);
  if (!statement) return names.length === 0;
  const pattern =
    statement !== construct && isOperator(statement, "=")
      ? [build.binary("=", statement.args[0], null)]
      : [];
  const later = [...pattern, ...statementsAfter(file, statement)];
  return names.every(
    (name) => !mayRead(file, others, name) && !mayRead(file, build.block(later), name),
  );
}

/**
 * Puts `statements` where `construct` stands; the last one gives the value. `others` is code that
 * did not see their variables before, and that ends up within their reach.
 */
export function inlineFix(
  file: CodeFile,
  construct: Node,
  statements: readonly Quoted[],
  others: readonly Quoted[] = [],
): Fix {
  const [leading, last] = [statements.slice(0, -1), statements[statements.length - 1]];
  const statement = statementOf(file, construct);
  if (!statement) return "it is part of a larger expression, where statements have no place";
  if (!staysUnseen(file, construct, build.block(statements), others))
    return "a variable that it binds would be seen by code that uses the same name";
  const isDirective = (each: Quoted): boolean => is(each, "call") && DIRECTIVES.has(each.form);
  if (statements.some(isDirective)) return "a directive in it would reach the code after it";
  const isMatched = isOperator(statement, "=") && statement !== construct;
  const isIgnored = statementsAfter(file, statement).length > 0;
  const plain = isIgnored && !isMatched ? withValueIgnored(file, last) : last;
  const value = isMatched ? build.binary("=", statement.args[0], last) : plain;
  const before = leading.map((each) => withValueIgnored(file, each));
  return () => file.replace(statement, build.block([...before, value]));
}
