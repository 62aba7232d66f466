// The order of the folders of src/, and the ESLint rule that holds imports to it.
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * A folder imports only from itself and from earlier ones. `index` is the package's entry point,
 * and `codemods` is the folder beside src/. docs/architecture.md says what each one is for.
 */
export const FOLDERS =
  `algebra versions quoted tokenizer parser normalizer problems styles formatter
  verify skim heex doctests markdown languages names rewrite library index codemods files git config
  project rename runner lsp prettier cli`.split(/\s+/);

function folderOf(path) {
  const [top, below] = relative(root, path).split(sep);
  return top === "src" ? below.replace(/\.ts$/, "") : top;
}

function faultOf(filename, specifier) {
  const from = folderOf(filename);
  if (!FOLDERS.includes(from)) return `${from}/ has no place in scripts/folder-order.mjs.`;
  if (specifier === "exfmt") {
    return from === "codemods" ? null : "Inside src/, import from the folder and not the package.";
  }
  if (!specifier.startsWith(".") || specifier.endsWith(".json")) return null;
  const to = folderOf(resolve(dirname(filename), specifier));
  if (to === from) return null;
  if (from === "codemods") return 'A codemod uses only what the package exports, from "exfmt".';
  const isEarlier = FOLDERS.includes(to) && FOLDERS.indexOf(to) < FOLDERS.indexOf(from);
  return isEarlier ? null : `${from}/ comes before ${to}/, so it cannot import from there.`;
}

export const folderOrder = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
