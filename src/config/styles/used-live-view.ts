/** The LiveView that a project uses, from its lock, its `deps/` or its requirement. */
import { nameOf } from "../../problems/wording";
import { LIVE_VIEW } from "../../styles/live-view";
import { styleOf } from "../../styles/style";
import { isRequirement, oldestAllowed, satisfies } from "../../versions/requirement";
import type { Dependencies } from "../dependencies";
import type { Evidence } from "./choice";

const NAME = "phoenix_live_view";

const hasCurlyBodies = (version: string): boolean =>
  styleOf({ liveViewStyle: version }).liveView.curlyBodies;

/**
 * The newest that is allowed, as `mix deps.get` would fetch. But templates that must also work
 * where `{...}` is plain text get a release in which it is.
 */
function releaseMeeting(requirement: string): string {
  const oldest = /\d\S*-rc\S*/.exec(requirement)?.[0] ?? oldestAllowed(requirement);
  const allowed = LIVE_VIEW.series.filter((release) => satisfies(release, requirement));
  const floor = /^\s*</.test(requirement) ? LIVE_VIEW.series[0] : oldest;
  return allowed.findLast((it) => hasCurlyBodies(it) === hasCurlyBodies(floor)) ?? floor;
}

/** Gives `undefined` if the project does not speak of LiveView at all. */
export function usedLiveView(
  dependencies: Dependencies,
  projects: readonly string[],
): Evidence | undefined {
  const found = dependencies.versionOf(NAME, projects);
  // A lock that is out of date must not bring `{...}` into a project where that is plain text.
  const isStale =
    found &&
    hasCurlyBodies(found.version) &&
    dependencies.isOutgrown(NAME, found.version, projects);
  if (found && !isStale)
    return { version: found.version, reason: `${nameOf(found.path)} has ${found.version}` };

  const declared = dependencies.declared(NAME, projects);
  const requirement = declared?.requirement;
  if (requirement && isRequirement(requirement))
    return { version: releaseMeeting(requirement), reason: `mix.exs asks for "${requirement}"` };
  const { folder, locked } = dependencies.describe(NAME, projects);
  return folder || locked || declared || dependencies.mayDeclare(NAME, projects)
    ? { reason: "the project does not show which version it uses" }
    : undefined;
}
