/** What the `inputs` and `excludes` of the projects around a file say about it. */
import type { Configuration } from "../../config/configuration";
import type { Workspace } from "../../config/workspace";
import { isBelow } from "../../files/disk";

/** The configurations of the projects that hold `path`, from the user's own inwards. */
export function projectsAround(path: string, workspace: Workspace): Configuration[] {
  const { home } = workspace;
  const projects = [workspace.projectOf(path)];
  if (!isBelow(path, home.folder)) return projects;
  while (projects[0] !== home && isBelow(projects[0].folder, home.folder)) {
    const outer = workspace.projectOf(projects[0].folder);
    if (!isBelow(projects[0].folder, outer.folder)) break;
    projects.unshift(outer);
  }
  return projects[0] === home ? projects : [home, ...projects];
}

/** The configuration by which a run with no paths in `project` would take the file, if any would. */
export function listerOf(path: string, project: Configuration): Configuration | undefined {
  for (const child of project.children) {
    const lister = listerOf(path, child);
    if (lister) return lister;
  }
  const takesAll = !project.listsFiles && isBelow(path, project.folder) && !project.excludes(path);
  return takesAll || project.lists(path) ? project : undefined;
}

export function isExcluded(path: string, project: Configuration): boolean {
  const excludes = (each: Configuration): boolean =>
    each.excludes(path) || each.children.some(excludes);
  // A subdirectory's own `inputs` come before the `excludes` of the configuration above it.
  return excludes(project) && listerOf(path, project) === undefined;
}

/** Whether none of `projects` excludes the file, and one lists it if any has a list. */
export function isInput(path: string, projects: readonly Configuration[]): boolean {
  let isLeftOut = false;
  for (const project of projects) {
    if (isExcluded(path, project)) return false;
    if (!project.listsFiles) continue;
    if (listerOf(path, project)) return true;
    isLeftOut = true;
  }
  return !isLeftOut;
}
