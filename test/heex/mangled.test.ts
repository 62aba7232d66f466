import fc from "fast-check";
import { expect, test } from "vitest";
import { embeddedCode, settleTemplate } from "../../src/heex/index";
import { ElixirSyntaxError, formatHeex, parse } from "../../src/index";
import { sameTemplate } from "../../src/heex/verify/compare";

const PAGE = `<!DOCTYPE html>
<.page title="Orders" :let={page} {@rest}>
  <:header class={["wide", @lit && "lit"]}>Hello, <b> {@user.name} </b>!</:header>
  <!-- for <%= @who %> -->
  <%= case fetch(page, sort: :date) do %>
    <% {:ok, orders} -> %>
      <li :for={order <- orders}>{order.total} €<br></li>
    <% _ -> %>
      <%!-- rare --%>
      <pre> none </pre>
  <% end %>
  <script>if (a < b) { go(<%= @id %>) }</script>
</.page>
`;
const SLIPS = [
  "",
  " ",
  "\n",
  "\r",
  "😀",
  "<%",
  "<%=",
  "<%%",
  "<%#",
  "%>",
  "<!--",
  "-->",
  "</",
  "/>",
  " do ",
  " end ",
  "->",
  ...`<>{}"'=#\\;`,
];

const slip = fc.tuple(fc.nat(PAGE.length), fc.nat(4), fc.constantFrom(...SLIPS));
const mangled = fc
  .array(slip, { minLength: 1, maxLength: 3 })
  .map((slips) =>
    slips.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), PAGE),
  );

/** The result of `work`, or `null` if it gave a syntax error inside `text`. */
function unlessRefused(text, work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ElixirSyntaxError)) throw error;
    expect(error.offset).toBeGreaterThanOrEqual(0);
    expect(error.offset).toBeLessThanOrEqual(text.length);
    return null;
  }
}

test("a mangled template is formatted or refused, and its code keeps its places", () => {
  let formatted = 0;
  const property = fc.property(mangled, fc.integer({ min: 1, max: 100 }), (text, lineLength) => {
    const result = unlessRefused(text, () => formatHeex(text, { lineLength }));
    if (result !== null && sameTemplate(text, result, {})) formatted++;
    const embedded = unlessRefused(text, () => embeddedCode(text, 0, text.length));
    if (!embedded) return;
    expect(embedded.code.replace(/[^\n]/g, " ")).toBe(text.replace(/[^\n]/g, " "));
    for (const { start, end } of embedded.fragments) {
      expect(embedded.code.slice(start, end)).toBe(text.slice(start, end));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 500 });
  expect(formatted).toBeGreaterThan(40);
});

test("however a template is spaced, it passes the check and its code parses", () => {
  const gaps = fc.array(fc.constantFrom(" ", "\n", "\n\n\t", "   ", "\r\n"), { minLength: 7 });
  const property = fc.property(gaps, fc.integer({ min: 1, max: 100 }), (chosen, lineLength) => {
    let index = 0;
    const text = PAGE.replace(/\n */g, () => chosen[index++ % chosen.length]);
    expect(sameTemplate(text, formatHeex(text, { lineLength }), {})).toBe(true);
    expect(parse(embeddedCode(text, 0, text.length).code).quoted.args).toHaveLength(7);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

test("a mangled template settles in each style, and a second run gives the same text and notes", () => {
  let noted = 0;
  const style = fc.constantFrom("1.2", "1.1", "1.0", "0.20");
  const width = fc.integer({ min: 20, max: 100 });
  const property = fc.property(mangled, style, width, (text, liveViewStyle, lineLength) => {
    const options = { liveViewStyle, lineLength };
    const first = unlessRefused(text, () => settleTemplate(text, options));
    if (!first) return;
    const second = settleTemplate(first.text, options);
    const notes = ({ left }) => left.map(({ message }) => message);
    expect([second.text, notes(second)]).toEqual([first.text, notes(first)]);
    expect(sameTemplate(text, first.text, options)).toBe(true);
    if (first.left.length > 0) noted++;
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
  expect(noted).toBeGreaterThan(5);
});
