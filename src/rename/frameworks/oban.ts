/** Oban stores the name of a job's worker in the database. */
import { problemAt } from "../survey";
import { type Framework, uses } from "./framework";

export const oban: Framework = {
  inspectModule(renamed, { risks }) {
    if (!uses(renamed, /^Oban\.(?:Pro\.)?Worker/)) return;
    const { code, at, module, newModule } = renamed;
    const message = `Oban's stored jobs name their worker "${module}"; those that wait will fail unless a migration sets it to "${newModule}"`;
    risks.push(problemAt(code, at, message));
  },
};
