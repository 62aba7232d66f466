/** How a table of named features gives the style of one release of a formatter. */
import { compareVersions, hasPatch, isVersion, numbersOf } from "../versions/compare";

/** The releases from `since` on and older than `before`. An end that is left out is open. */
export interface Releases {
  readonly since?: string;
  readonly before?: string;
}

export interface StyleTable<Feature extends string> {
  /** Whose formatter it describes, for messages. */
  readonly name: string;
  /** The newest known release of each series that is covered, oldest series first. */
  readonly series: readonly string[];
  /** The releases that have each feature. */
  readonly features: Readonly<Record<Feature, Releases | readonly Releases[]>>;
}

/** Says for each feature whether `version` has it. */
export type StyleOf<Feature extends string> = Readonly<Record<Feature, boolean>> & {
  readonly version: string;
};

function seriesOf(table: StyleTable<string>, version: string): string | undefined {
  const [major, minor] = numbersOf(version);
  return table.series.find((release) => release.startsWith(`${major}.${minor}.`));
}

export function isCovered(table: StyleTable<string>, version: string): boolean {
  return seriesOf(table, version) !== undefined;
}

/**
 * The release whose style `version` gets. `1.18` means the newest release of that series, no
 * version means the newest of all, and one outside the table gets the nearest that is inside.
 */
export function releaseFor(table: StyleTable<string>, version: string | undefined): string {
  const { series, name } = table;
  const newest = series[series.length - 1];
  if (version === undefined) return newest;
  if (typeof version !== "string" || !isVersion(version)) {
    throw new TypeError(`The ${name} style must be a version such as "${newest}".`);
  }
  const known = seriesOf(table, version);
  if (known) return hasPatch(version) ? version : known;
  return series.find((release) => compareVersions(version, release) < 0) ?? newest;
}

export function styleFrom<Feature extends string>(
  table: StyleTable<Feature>,
  wanted: string | undefined,
): StyleOf<Feature> {
  const version = releaseFor(table, wanted);
  const includes = ({ since, before }: Releases): boolean =>
    (since === undefined || compareVersions(version, since) >= 0) &&
    (before === undefined || compareVersions(version, before) < 0);
  const features = Object.entries<Releases | readonly Releases[]>(table.features).map(
    ([name, releases]) => [name, [releases].flat().some(includes)],
  );
  return { ...Object.fromEntries(features), version };
}
