/** Chooses whose layout a project gets, and says why. */
import { nameOf } from "../../problems/wording";
import { ELIXIR } from "../../styles/elixir";
import { LIVE_VIEW } from "../../styles/live-view";
import { type StyleTable, isCovered, releaseFor } from "../../styles/releases";
import type { Situation } from "../situation";
import { pinnedElixir } from "./pinned-elixir";
import { usedLiveView } from "./used-live-view";

/** What a project shows of a version. It has no `version` if it names one that exfmt cannot work out. */
export interface Evidence {
  readonly version?: string;
  readonly reason: string;
}

export interface StyleChoice {
  /** One that the table covers, or `undefined` for the newest. */
  readonly version?: string;
  /** For `--verbose`. */
  readonly explanation: string;
  /** Set where the layout may not be that of the project's own formatter. */
  readonly doubt?: string;
}

function stated(name: string, flag?: string, key?: string): Evidence | undefined {
  if (flag) return { version: flag, reason: `--${name.replaceAll("_", "-")} is ${flag}` };
  return key ? { version: key, reason: `the exfmt: key has ${name}: "${key}"` } : undefined;
}

function choose(table: StyleTable<string>, evidence: Evidence | undefined): StyleChoice {
  const { version, reason = "nothing names a version" } = evidence ?? {};
  const release = releaseFor(table, version);
  const explanation = `the layout is that of ${table.name} ${release}, as ${reason}`;
  if (version === undefined || isCovered(table, version)) return { version, explanation };
  const doubt = `exfmt does not have the layout of ${table.name} ${version}, so it gives that of ${release}`;
  return { version: release, explanation, doubt };
}

export function chooseElixir({ overrides, own, folder, sources }: Situation): StyleChoice {
  const given = stated("elixir_style", overrides.elixirStyle, own.elixirStyle);
  const pin = given ? undefined : pinnedElixir(folder, sources);
  const pinned = pin && { version: pin.version, reason: `${nameOf(pin.path)} has ${pin.written}` };
  return choose(ELIXIR, given ?? pinned);
}

export interface LiveViewChoice extends StyleChoice {
  /** The project may be on a LiveView in which `{...}` is plain text, so nothing may become that. */
  readonly isUnknown: boolean;
}

export function chooseLiveView(situation: Situation): LiveViewChoice {
  const { overrides, own, dependencies, projects } = situation;
  const evidence =
    stated("live_view_style", overrides.liveViewStyle, own.liveViewStyle) ??
    usedLiveView(dependencies, projects);
  const choice = choose(LIVE_VIEW, evidence);
  if (evidence === undefined || evidence.version !== undefined)
    return { ...choice, isUnknown: false };
  const doubt =
    "exfmt cannot tell which LiveView the project uses, so templates get the newest layout " +
    "and keep their <%= %>; set live_view_style under the exfmt: key";
  return { ...choice, doubt, isUnknown: true };
}
