/** The parts of a `script` or a `style` that moving its lines would change. */
import type { OpenTag } from "../parse/nodes";

/** Types of script whose whole content is data in which indentation counts. */
const DATA_TYPE = /plain|markdown|yaml|csv|python/;
const EEX = /<%(?!%)[^]*?%>/g;
/** A comment, a quoted string, a word, or any other character that is not white space. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\\r?\n|\\.|(?!\1).)*\1|[\w$]+|\S/g;
const REGULAR_EXPRESSION = /(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\//y;
/** After anything else, a `/` starts a regular expression. */
const OPERAND_END = /^(?!(?:return|typeof|case|in|of)$).*[\w$)\]"'`]$/s;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{|$)/y;

/** The texts of JavaScript's template literals, and the quoted strings that span lines. */
function textsIn(code: string): string[] {
  const texts: string[] = [];
  /** For each `{` that is open, whether it is the `${` of a template literal. */
  const braces: boolean[] = [];
  let previous = "";
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(code)?.[0];
    if (found !== undefined) at = pattern.lastIndex;
    return found;
  };
  for (let token; (token = take(TOKEN)) !== undefined;) {
    if (/^\/[/*]/.test(token)) continue;
    if (token === "`" || (token === "}" && braces.pop())) {
      token = take(TEMPLATE_TEXT) ?? "";
      texts.push(token);
      if (token.endsWith("${")) braces.push(true);
    } else if (token === "{") braces.push(false);
    else if (token === "/" && !OPERAND_END.test(previous)) take(REGULAR_EXPRESSION);
    else if (token.includes("\n")) texts.push(token);
    previous = token;
  }
  return texts;
}

/** Whether two contents of `tag` hold the same texts, given that only their white space differs. */
export function sameScriptTexts(tag: OpenTag, before: string, after: string): boolean {
  if (before === after) return true;
  const type = tag.attributes.find(({ name }) => name === "type")?.value?.text ?? "";
  if (DATA_TYPE.test(type)) return false;
  const [old, fresh] = [before, after].map((content) =>
    textsIn(content.replace(EEX, "eex").replaceAll("\r\n", "\n")).join("\0"),
  );
  return old === fresh;
}
