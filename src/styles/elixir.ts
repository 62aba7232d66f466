/**
 * How the releases of Elixir differ in what `mix format` gives. Each feature has a case of its name
 * in test/formatter/cases/styles.txt.
 */
import type { StyleOf, StyleTable } from "./releases";

export const ELIXIR = {
  name: "Elixir",
  series: ["1.15.8", "1.16.3", "1.17.3", "1.18.4", "1.19.5", "1.20.4"],
  features: {
    // What fits on a line.

    /** An item of a tuple or a bitstring must fit along with what follows the closing bracket. */
    fillCountsTextAfter: { before: "1.19.0" },
    /** What hangs is a group that decides for itself, and counts the `,` or `)` after it. */
    hangingGroups: { since: "1.19.0" },
    /** What hangs also breaks if only the `)` or ` do` after it is too long. */
    hangingBreaksForSuffix: { since: "1.18.0", before: "1.19.0" },

    // Parentheses and brackets.

    /** `a || b or c` gets parentheses, though the two operators bind equally. */
    parensBetweenEqualOperators: { since: "1.18.0" },
    /** `a -- b -- c` becomes `a -- (b -- c)`. */
    parensInListSubtraction: { since: "1.18.0" },
    /** An operation that is the step of a range gets parentheses. */
    parensInRangeStep: { since: "1.18.0" },
    /** A factor in a bitstring's specifier keeps its parentheses. */
    parensInSpecifierProduct: { since: "1.15.6" },
    /** Keywords before a clause's `when` get brackets. */
    bracketsBeforeGuard: { since: "1.16.3" },

    // Spelling.

    /** A name may change script at a `_`. Before, only Latin could mix, with the scripts of East Asia. */
    scriptsMixAtUnderscore: { since: "1.18.0" },
    /** `:..//` needs no quotes. */
    bareSteppedRangeAtom: { since: "1.18.0" },
    /** A `"` in a keyword's key keeps its backslash. */
    escapedQuoteInKey: { since: "1.16.0" },
    /** The escapes in a quoted function name are not escaped once more. */
    remoteNameAsWritten: { since: "1.18.0" },
    /** An empty line of a heredoc is not indented even if it ends in CRLF. */
    bareCrlfInHeredoc: { since: "1.16.0" },

    // What the parser tells the formatter.

    /** `a -(b)` and `a -[b]` call `a`, as `a -b` does. Before, the sign was an infix operator. */
    signBeforeBracketIsPrefix: { since: "1.17.0" },

    /** `... + 1` is `...` of `+1`. Before, `...` was a name like any other, and that was a sum. */
    ellipsisIsOperator: { since: "1.17.0" },

    /** `(a -> b)` has a place of its own, so it can hang, and comments can go inside it. */
    placedParenClauses: { since: "1.17.0" },
    /** A block's last statement remembers a blank line below it. */
    blankAfterLastStatement: { since: "1.17.0" },
    /** A newline after the first `(` of `f(a)(b)` breaks the second pair too. */
    nestedCallSharesNewline: { before: "1.19.0" },
    /** A comment can stay inside `A.{}`. */
    commentInEmptyAliases: { since: "1.19.0" },
    /** `#{}` counts as being on the first line of the file, which moves the comments above it. */
    emptyInterpolationOnFirstLine: { since: "1.20.0" },

    // What plugins see. The cases are among those of the templates.

    /** The printer gives a list and not a binary, which older LiveViews take to mean an empty template. */
    printsLists: { before: "1.19.0" },
    /** `Code.quoted_to_algebra/2`, which prints the code in templates, writes `'a'` as `~c"a"`. */
    respelledCharlists: { since: "1.18.0" },
    /** It also respells the values of keywords that start with `do:`, as it does a `do` block. */
    respelledDoKeywords: { before: "1.18.0" },

    // Migrations.

    /** The `migrate` options exist. Before them, the two `normalize` options are on by default. */
    migrateOptions: { since: "1.18.0" },
    /** `migrate_call_parens_on_pipe` exists. */
    pipeMigration: { since: "1.19.0" },
    /** A charlist with a `"` in it becomes `~c'...'`. */
    singleQuotedCharlistSigil: { since: "1.16.2" },
  },
} as const satisfies StyleTable<string>;

export type ElixirStyle = StyleOf<keyof typeof ELIXIR.features>;
