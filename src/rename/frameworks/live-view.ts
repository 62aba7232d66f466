/** LiveView calls hooks by name, and names a form's fields after its schema. */
import { lastSegment } from "../../names/scope";
import { findOption } from "../../names/shapes";
import { underscored } from "../../project/conventions";
import { isCall } from "../../quoted/guards";
import { is, isNode } from "../../quoted/node";
import { lengthOf } from "../function-atoms";
import { problemIn } from "../survey";
import { type Framework, uses } from "./framework";

const MAKES_FORM = /\bto_form\b|\bform_for\b|<\.(?:simple_)?form\b/;

export const liveView: Framework = {
  roleOf: (_, signature) => (signature === "on_mount/4" ? "what LiveView calls in a hook" : null),

  verdictOnAtom({ atom, taker, before, after }, names) {
    // In `on_mount {Auth, :admin}` the atom is an argument of `on_mount/4`.
    if (isCall(taker, "on_mount")) return false;
    const holds = (key: string): boolean => {
      const value = is(taker, "call") ? findOption(taker.args, key)?.right : undefined;
      return isNode(value) && value.start <= atom.start && atom.end <= value.end;
    };
    if (holds("on_mount") && after === undefined) return false;
    const length = isCall(taker, "live_session") && holds("session") ? lengthOf(after) : null;
    // The connection comes before the listed arguments.
    return length === null ? undefined : names.hasArity(length + 1) && names.namesOwner(before);
  },

  inspectModule(renamed, { risks }) {
    const { module, newModule, sources } = renamed;
    const [old, now] = [module, newModule].map((each) => underscored(lastSegment(each)));
    if (old === now || !uses(renamed, /^(?:Typed)?Ecto\.?Schema$/)) return;
    if (!sources.has((text) => MAKES_FORM.test(text))) return;
    const reads = new RegExp(`^\\s*defp? (?:(?!\\bdo\\b)[^])*?"${old}" =>|\\["${old}"\\]`, "m");
    const namesForm = new RegExp(`form.*\\bas(?:: |=\\{?)[:"]${old}\\b`);
    const isHandler = /\buse\b.*(?:[cC]ontroller|live_view|live_component|\.Live)/;
    const mayRead = (text: string): boolean =>
      text.includes(`"${old}"`) && isHandler.test(text) && !namesForm.test(text);
    for (const { path, text } of sources.texts(mayRead)) {
      const match = reads.exec(text);
      if (!match) continue;
      const message = `a form for ${newModule} will send "${now}", and this file reads "${old}"; give the form \`as: :${old}\``;
      risks.push(problemIn(path, text, text.indexOf(`"${old}"`, match.index), message));
    }
  },
};
