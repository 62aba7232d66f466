/**
 * The documents that give the layout of Elixir before 1.19, which has no optimistic or pessimistic
 * groups. It has marks of much the same meaning, but a mark is no group: it decides nothing, and
 * only changes how the groups around it are measured.
 */
import { BREAK_TRAITS, type Doc, Layout, Op, Trait, wrap } from "./doc";

/**
 * To the groups around it, `doc` fits if it does up to its first break. With `breaksForSuffix`, the
 * groups directly inside it must break unless the whole of the group around it fits.
 */
export function optimisticMark(doc: Doc, breaksForSuffix: boolean): Doc {
  if (typeof doc === "string") return doc;
  const traits = doc.traits | Trait.Optimistic | (breaksForSuffix ? Trait.BreaksForSuffix : 0);
  return wrap(Op.OptimisticMark, doc, traits, 0);
}

/** Hides the optimistic marks in `doc` from the groups around it. */
export function pessimisticMark(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  return wrap(Op.PessimisticMark, doc, doc.traits & ~(Trait.Optimistic | Trait.BreaksForSuffix), 0);
}

/** A group that breaks if the one around it does, and otherwise decides for itself. */
export function followingGroup(doc: Layout): Doc {
  return wrap(Op.FollowingGroup, doc, doc.traits & ~Trait.OwnBreak, 0);
}

/** As `flexBreak`, but the next piece runs on past the end of the group, to the next break. */
export function farFlexBreak(flat: string): Doc {
  return new Layout(Op.FarFlexBreak, flat.length, BREAK_TRAITS, 0, flat, "", "");
}
