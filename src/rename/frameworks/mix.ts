/** Mix calls a project's functions by name, and names a task after its module. */
import { underscored } from "../../project/conventions";
import { problemAt, problemIn } from "../survey";
import { type Framework, uses } from "./framework";

const TASKS = "Mix.Tasks.";

const taskName = (module: string): string =>
  underscored(module.slice(TASKS.length)).replaceAll("/", ".");

export const mix: Framework = {
  roleOf(owner, signature) {
    const isRead = /^(?:project|application|cli)\/0$/.test(signature);
    return isRead && uses(owner, /^Mix\.Project$/) ? "called by Mix" : null;
  },

  inspectModule({ module, newModule, code, at, sources }, { risks }) {
    if (!module.startsWith(TASKS)) return;
    const old = taskName(module);
    const now = newModule.startsWith(TASKS) ? `becomes \`mix ${taskName(newModule)}\`` : "is lost";
    if (newModule.startsWith(TASKS) && taskName(newModule) === old) return;
    risks.push(problemAt(code, at, `the task \`mix ${old}\` ${now}; scripts may still run it`));
    // An alias in mix.exs, `Mix.Task.run/2` and `@requirements` all start a string with the name.
    const named = new RegExp(`"${old.replaceAll(".", "\\.")}[" ]`, "g");
    const mayRun = (text: string): boolean => text.includes(`"${old}`) && text.includes("Mix.");
    for (const { path, text } of sources.texts(mayRun))
      for (const { index } of text.matchAll(named))
        risks.push(problemIn(path, text, index, `this may name the task \`mix ${old}\``));
  },
};
