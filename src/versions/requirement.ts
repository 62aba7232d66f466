/** Version requirements as Mix writes them, such as `~> 1.14 or ~> 2.0`. */
import { compareVersions, hasPatch, isVersion, numbersOf } from "./compare";

interface Condition {
  readonly operator: string;
  readonly version: string;
}

/** The requirement holds if all the conditions of any one list do. */
function alternativesOf(requirement: string): Condition[][] {
  return requirement.split(/\bor\b/).map((alternative) =>
    alternative.split(/\band\b/).map((condition) => {
      const [, operator = "==", version] = /^\s*(~>|[<>]=?|[=!]=)?\s*(.*?)\s*$/s.exec(
        condition,
      ) as RegExpExecArray;
      return { operator, version };
    }),
  );
}

export function isRequirement(text: string): boolean {
  return alternativesOf(text).every((all) => all.every(({ version }) => isVersion(version)));
}

function holds(actual: string, { operator, version }: Condition): boolean {
  const order = compareVersions(actual, version);
  if (operator === "!=") return order !== 0;
  if (operator !== "~>") return operator.includes(order < 0 ? "<" : order > 0 ? ">" : "=");
  const [has, wanted] = [numbersOf(actual), numbersOf(version)];
  return order >= 0 && has[0] === wanted[0] && (!hasPatch(version) || has[1] === wanted[1]);
}

export function satisfies(version: string, requirement: string): boolean {
  return alternativesOf(requirement).some((all) => all.every((each) => holds(version, each)));
}

/** The oldest version that a requirement allows. A pre-release counts as its release. */
export function oldestAllowed(requirement: string): string {
  const lowerBounds = alternativesOf(requirement).map((conditions) => {
    const bounds = conditions
      .filter(({ operator, version }) => !/^[<!]/.test(operator) && isVersion(version))
      .map(({ version }) => version.split("-")[0]);
    return bounds.sort(compareVersions).at(-1) ?? "1.0";
  });
  return lowerBounds.sort(compareVersions)[0];
}
