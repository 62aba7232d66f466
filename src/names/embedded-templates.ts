/** The template files that are compiled into a module, and so see its aliases and imports. */
import type { TemplateFile } from "./project-view";
import type { Scope } from "./scope";

/** These compile a file that may be anywhere. */
const COMPILES_ANY_FILE = /\b(?:function_from_file|compile_file|compile_all)\b/;
const MAY_HAVE_TEMPLATES = /\bembed_templates\b|\buse\b.*(?:[:_]view|live|Live|\.View)/;

/** `null` if exfmt cannot tell. `path` and `text` are those of the file that has `scope`. */
export function embeddedTemplates(
  { module, project }: Scope,
  path: string,
  text: string,
): readonly TemplateFile[] | null {
  if (COMPILES_ANY_FILE.test(text)) return null;
  if (!/\b(?:use|embed_templates)\b/.test(text)) return [];
  const found = module === null ? null : project.templatesOf(module, path);
  // A glob that finds nothing may be one that is computed.
  if (found?.length === 0 && /\bembed_templates\b/.test(text)) return null;
  return found ?? (MAY_HAVE_TEMPLATES.test(text) ? null : []);
}
