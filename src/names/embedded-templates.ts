/** The template files that are compiled into a module, and so see its aliases and imports. */
import type { TemplateFile } from "./project-view";
import type { Scope } from "./scope";

/** These compile a file that may be anywhere. */
const COMPILES_ANY_FILE = /\b(?:function_from_file|compile_file|compile_all)\b/;
const MAY_HAVE_TEMPLATES = /\bembed_templates\b|\buse\b.*(?:[:_]view|live|Live|\.View)/;

/**
 * Gives the templates of each module of the file at `path`, by a scope in that module. An answer is
 * `null` if exfmt cannot tell.
 */
export function embeddedTemplatesIn(
  path: string,
  text: string,
): (scope: Scope) => readonly TemplateFile[] | null {
  if (COMPILES_ANY_FILE.test(text)) return () => null;
  if (!/\b(?:use|embed_templates)\b/.test(text)) return () => [];
  const embeds = /\bembed_templates\b/.test(text);
  const byModule = new Map<string | null, readonly TemplateFile[] | null>();
  const find = ({ module, project }: Scope): readonly TemplateFile[] | null => {
    const found = module === null ? null : project.templatesOf(module, path);
    // A glob that finds nothing may be one that is computed.
    if (found?.length === 0 && embeds) return null;
    return found ?? (MAY_HAVE_TEMPLATES.test(text) ? null : []);
  };
  return (scope) => {
    if (!byModule.has(scope.module)) byModule.set(scope.module, find(scope));
    return byModule.get(scope.module) ?? null;
  };
}
