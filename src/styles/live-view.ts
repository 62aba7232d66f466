/**
 * How the releases of LiveView differ in what their formatter plugin gives. Each feature has a case
 * in test/heex/cases/releases.txt, whose name starts with the feature's.
 */
import type { StyleOf, StyleTable } from "./releases";

const V1_1 = "1.1.0-rc.0";
const V1_2 = "1.2.0-rc.0";
/** The first release with `{...}` in a body. */
const CURLY = "1.0.0-rc.8";

export const LIVE_VIEW = {
  name: "LiveView",
  series: ["0.20.17", "1.0.19", "1.1.33", "1.2.10"],
  features: {
    // How a template is read.

    /** `{...}` in a tag's body is code. Before that it is plain text. */
    curlyBodies: { since: CURLY },
    /** `phx-no-curly-interpolation` makes braces plain text. */
    plainBraces: { since: "1.0.0-rc.9" },
    /** Braces stay plain after an EEx tag. */
    plainBracesOutlastEex: { since: "1.0.2" },
    /** `phx-no-curly-interpolation` on a script or a style makes braces plain after its end. */
    plainBracesOutlastScripts: { before: "1.0.6" },
    /** The text after `<!-- a -->{code}` is laid out as a comment too. */
    commentsOutlastCode: { before: "1.0.2" },
    /** A comment with EEx in it is recognised even directly after another comment. */
    secondCommentOpens: { before: "0.20.1" },
    /** A closing tag must match, and a slot must stand directly in a component. */
    strictTags: { since: V1_2 },
    /** An attribute's name may hold `}`, so a stray one after a value is an attribute. */
    bracesInNames: { before: V1_2 },
    /** `<% else %> <% clause -> %>` becomes one tag. */
    joinedElseClause: { since: "1.2.0" },
    /** A sigil with the modifier `noformat` stays as written. */
    noformatModifier: { since: "1.0.0-rc.7" },

    // Which elements keep their content as written.

    /** An empty `pre` counts as kept, and so is inline like one with content. */
    emptyPreformatted: { since: "0.20.1" },
    /** Any element is kept if words or an expression follow it. Before, only words and inline ones. */
    anyTouchedElement: { since: V1_1 },
    /** An element is also kept if words or an expression come directly before it. */
    touchedFromBefore: { before: V1_2 },
    /** `{code}` directly before an element counts as touching it, as `<%= code %>` does. */
    touchedByCurly: { since: "1.0.1" },
    /** Words at the end of the line before an element count as touching it. */
    touchedAcrossLines: { before: V1_1 },
    /** A comment directly after an element counts as touching it. */
    touchedByComment: { since: V1_2 },
    /** The second of two inline elements that touch is kept. */
    touchedByInline: { before: V1_2 },
    /** Kept content is copied whole. Before that, the tags inside it are formatted. */
    keptContentIsCopied: { since: V1_2 },
    /** A copy starts or ends too late after a character of several code points, such as an emoji. */
    copySlipsAfterClusters: { before: "1.2.6" },
    /** Only a newline in the first text of kept content breaks the element around it. */
    firstTextBreaks: { since: CURLY },
    /** An EEx block in kept content stays on its lines. Other releases give each of its tags one. */
    keptBlocks: [
      { before: "0.20.15" },
      { since: "0.20.17", before: "1.0.0-rc.1" },
      { since: "1.0.0-rc.5" },
    ],
    /** A script that is kept gets no lines of its own. */
    keptScripts: { since: "0.20.10" },

    // Elements.

    /** `inline_matcher` names more inline elements. Before that, there is only `.link`. */
    inlineMatcher: { since: V1_1 },
    /** Every inline element keeps a space at its edge. Before, only around one text, and no button. */
    spacesAtAnyEdge: { since: V1_1 },
    /** The body of an inline element never moves to lines of its own for its length. */
    inlineBodiesStay: { since: V1_2 },
    /** A newline at the end of a body spreads it out, as one at its start does. */
    spreadByLastNewline: { since: V1_2 },
    /** Newlines at the edge of a text are counted past a carriage return. */
    countsPastCarriageReturns: { before: V1_1 },

    // What stands between siblings.

    /** Two tags that touch stay joined, even if one is a block or closes itself. */
    touchingTagsStay: { since: V1_2 },
    /** An expression that starts a line stays there if the line before is full. */
    breaksBeforeExpressions: { before: V1_2 },
    /** The space at the end of an inline element's first words is not doubled before a tag. */
    singleSpaceBeforeTags: { since: "1.1.13" },
    /** A space that an inline element keeps is not doubled beside an expression. */
    singleSpaceBesideExpressions: { since: V1_2 },

    // Blank lines.

    /** A blank line beside a comment is printed as part of the comment. */
    blankLinesInComments: { since: CURLY, before: V1_2 },
    /** A blank line beside a comment is kept like one between tags, and so not at a body's edge. */
    blankLinesBesideComments: { since: V1_2 },
    /** A branch in a script or a comment gains a newline if its first text has a blank line. */
    paddedBranches: { since: V1_2 },
    /** An empty template stays empty. Before that it becomes one newline. */
    emptyStaysEmpty: { since: "1.0.18" },
    /** An empty template stays empty on an Elixir whose printer gives lists. */
    emptyListStaysEmpty: { since: "0.20.15" },

    // Attributes and blocks.

    /** Attributes that are written one to a line stay so. */
    attributesStayApart: { since: "1.1.3" },
    /** The only attribute of a script or a style stays on the tag's line, as that of other tags. */
    loneScriptAttributeStays: { since: "1.1.3" },
    /** `name={"text"}` keeps its braces if the text has a quote in it. */
    quotesKeepBraces: { since: "1.0.0-rc.7" },
    /** A block that prints nothing keeps its `<%`. Other releases make it `<%=`. */
    silentBlocks: [{ since: "0.20.15", before: "1.0.0-rc.0" }, { since: "1.0.0-rc.1" }],
  },
} as const satisfies StyleTable<string>;

export type LiveViewStyle = StyleOf<keyof typeof LIVE_VIEW.features>;
