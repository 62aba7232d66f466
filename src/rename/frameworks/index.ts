import { ecto } from "./ecto";
import { elixir } from "./elixir";
import { exUnit } from "./ex-unit";
import type { Framework } from "./framework";
import { liveView } from "./live-view";
import { mix } from "./mix";
import { oban } from "./oban";
import { phoenixControllers } from "./phoenix-controllers";
import { phoenixRouter } from "./phoenix-router";
import { phoenixTemplates } from "./phoenix-templates";
import { phoenixViews } from "./phoenix-views";
import { plug } from "./plug";

/** The first to give a verdict on an atom decides, so the broadest rules come last. */
export const FRAMEWORKS: readonly Framework[] = [
  elixir,
  mix,
  exUnit,
  ecto,
  oban,
  plug,
  liveView,
  phoenixRouter,
  phoenixTemplates,
  phoenixViews,
  phoenixControllers,
];
