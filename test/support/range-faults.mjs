// Holds the ranges of a parsed source against its text, for the tests and scripts/check-ranges.mjs.

/**
 * How to parse the text of the node at `cursor` by itself: the text to put around it and the way
 * down to the node. `null` for a node that Elixir makes up, which has no text of its own.
 */
function settingOf({ is, isNode, Pair }, cursor) {
  const { quoted: node, parent, index } = cursor;
  const holder = parent?.quoted;
  const isCall = (quoted) => isNode(quoted) && quoted.meta.from_interpolation;
  const isSegment = (quoted) => is(quoted, "binary") && isCall(quoted.args[0]);
  const alone = ["", "", (tree) => tree];

  if (node.kind === "dot" || isCall(node) || isSegment(node) || isSegment(holder)) return null;
  if (is(holder, "sigil") || is(holder, "interpolatedAtom")) return null;
  // The `nil` of `fn -> end`.
  if (node.kind === "atom" && node.range.start.offset === node.range.end.offset) return null;
  // The `in` of `a not in b` and of `not a in b` shares its text with the `not`.
  if (node.kind === "binary" && node.form === "in" && is(holder, "unary") && !node.meta.parens) {
    return holder.range.start.offset === node.range.start.offset
      ? ["", "", (tree) => tree.args[0]]
      : alone;
  }

  if (node.meta.format === "keyword") return ["[", " 0]", (list) => list.args[0][0].left];
  if (node.kind === "clause") return ["fn ", " end", (fn) => fn.args[0]];
  if (node.form === "when" && Array.isArray(holder) && is(parent.parent.quoted, "clause")) {
    return ["fn ", " -> 0 end", (fn) => fn.args[0].args[0][0]];
  }
  if (is(holder, "struct") && index === 1) return ["%", "", (map) => map];
  if (is(holder, "map") && node.form === "|") return ["%{", "}", (map) => map.args[0]];
  if (holder instanceof Pair && index === 0 && node.kind === "atom") {
    const isSection = parent.parent.parent?.quoted.meta?.do && !node.meta.format;
    if (isSection && Array.isArray(parent.parent.quoted)) return [":", "", (atom) => atom];
  }
  // An operator is a name only before a slash, as in `&+/2`.
  const last = node.kind === "unary" ? node.args[0] : node;
  if (is(last, "variable") && /^(?:[^\p{L}_]|(?:and|or|not|in|when)$)/u.test(last.form)) {
    return ["", " / 2", (division) => division.args[0]];
  }
  return alone;
}

function parsesBack(exfmt, node, text, [before, after, find]) {
  try {
    return exfmt.equal(find(exfmt.parse(before + text + after).quoted), node);
  } catch {
    return false;
  }
}

/** The ranges of names, each with the text that it should hold. */
function namesOf({ nameRange, segmentRanges, Atom }, node) {
  if (node.kind === "alias") {
    return segmentRanges(node)
      .map((range, index) => [range, node.args[index]])
      .filter(([, segment]) => segment instanceof Atom)
      .map(([range, { name }]) => [range, name]);
  }
  const range = nameRange(node);
  if (!range || node.meta.delimiter) return [];
  if (node.kind === "remoteCall") return [[range, node.form.args[1].name]];
  if (node.kind === "atom") return [[range, node.args[0].name]];
  return node.kind === "call" || node.kind === "variable" ? [[range, node.form]] : [];
}

/** Counts the nodes of `source`, and lists what is wrong with their ranges. */
export function checkRanges(exfmt, source) {
  const { quoted, comments } = exfmt.parse(source);
  const result = { nodes: 0, reparsed: 0, faults: [] };
  const textOf = ({ start, end }) => source.slice(start.offset, end.offset);
  const fault = (range, message) => {
    const excerpt = JSON.stringify(textOf(range).slice(0, 60));
    result.faults.push(`${range.start.line}:${range.start.column}: ${message}: ${excerpt}`);
  };

  exfmt.traverse(quoted, (cursor) => {
    const node = cursor.quoted;
    if (!exfmt.isNode(node)) return;
    result.nodes++;
    const { range, kind } = node;
    let above = cursor.parent;
    while (above && !exfmt.isNode(above.quoted)) above = above.parent;
    const outer = above?.quoted.range ?? range;
    if (range.start.offset < outer.start.offset || range.end.offset > outer.end.offset) {
      fault(range, `this ${kind} is not inside its parent`);
    }

    const setting = settingOf(exfmt, cursor);
    if (!setting) return;
    result.reparsed++;
    const text = textOf(range);
    if (text !== text.trim() && kind !== "integer")
      fault(range, `this ${kind} has blanks around it`);
    if (!parsesBack(exfmt, node, text, setting))
      fault(range, `this ${kind} reads back differently`);
    for (const [place, name] of namesOf(exfmt, node)) {
      const written = textOf(place).normalize("NFKC");
      if (written !== name.normalize("NFKC")) fault(place, `this is not the name ${name}`);
    }
  });

  for (const { range, text } of comments) {
    if (textOf(range) !== text) fault(range, "this is not the comment");
  }
  return result;
}
