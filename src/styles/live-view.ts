/** How the releases of LiveView differ in what their formatter plugin gives. */
import type { StyleOf, StyleTable } from "./releases";

export const LIVE_VIEW = {
  name: "LiveView",
  series: ["0.20.17", "1.0.19", "1.1.33", "1.2.10"],
  features: {
    /** `{...}` in a tag's body is code. Before that it is plain text. */
    curlyBodies: { since: "1.0.0" },
  },
} as const satisfies StyleTable<string>;

export type LiveViewStyle = StyleOf<keyof typeof LIVE_VIEW.features>;
