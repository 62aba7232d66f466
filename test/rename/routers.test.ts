import { describe, expect, test } from "vitest";
import { follows, module, refuses, renaming } from "./support";

const router = (body, options = ", helpers: false") =>
  module("Router", `use Phoenix.Router${options}\n${body}`);
const scope = (body, head = '"/", Web') => `scope ${head} do\n${body}\nend`;

describe("a module follows", () => {
  const HOME = "Web.PageController Web.HomeController";
  test.each([
    [HOME, scope('get "/", «PageController|HomeController», :index')],
    [
      HOME,
      scope('match :*, "/", «PageController|HomeController», :index', 'path: "/", alias: Web'),
    ],
    [HOME, scope('get "/", PageController, :index', '"/", Other')],
    [HOME, scope(scope('get "/", PageController, :index', '"/a", Admin'))],
    [HOME, scope(scope('get "/", Web.«PageController|HomeController», :a', '"/a", alias: false'))],
    [HOME, scope('get "/", Web.«PageController|HomeController», :a, alias: false')],
    [HOME, scope('if dev?() do\nresources "/a", «PageController|HomeController»\nend')],
    [
      "Web.A.B Web.A.C",
      scope(scope('live "/", «B|C».Index, :new\nforward "/b", «B|C»', '"/a", A')),
    ],
    ["Web.A Web.Z", scope(scope('get "/", B, :a', '"/a", «A|Z»'))],
    ["Web Site", scope('pipe_through «Web|Site».Auth\nget "/", B, :a', '"/", «Web|Site»')],
    ["Web.B Web.A.B", scope('get "/", «B|A.B», :a')],
    ["Web.B Api.B", scope('get "/", «B|Api.B», :a«|, alias: false»')],
    ["Web.B Api.B", scope('«live "/", B|scope alias: false do\n  live "/", Api.B\nend»')],
    ["Web.A Api", scope(scope('get "/", «B|Api.B», :a«|, alias: false»', '"/a", A'))],
  ])("%s: %s", (names, body) => follows(names, router(body)));

  test("and is refused where nested routes would lose their prefix", () =>
    refuses(
      "Web.B Api.B",
      router(scope('resources "/b", B do\nget "/", C, :a\nend')),
      "Api.B cannot be named here",
    ));

  test("and is listed in another library's macro", () =>
    follows("Web.B Web.C", module("Web.«B|C»") + router(scope("auth_routes B")), [
      "`auth_routes`",
    ]));
});

describe("what a route derives from its module is kept", () => {
  const MEMBER = "Web.UserController Web.MemberController";
  const USER = "«UserController|MemberController»";
  test.each([
    [`get "/", ${USER}, :index«|, as: :user»`, "Routes.user_path(conn, :index)"],
    [`get "/", ${USER}, :index`, "Routes.other_path(conn, :index)"],
    [`get "/", ${USER}, :index, as: :user`, "user_url(conn, :index)"],
    [
      scope(`resources "/", ${USER}, only: [:new]«|, as: :user»`, '"/a", as: :a'),
      "a_user_path(c, :new)",
    ],
    [`resources "/u", ${USER}«|, name: "user"» do\nget "/p", P, :a\nend`, ""],
  ])("%s", (body, use) => follows(MEMBER, { "r.ex": router(scope(body), ""), "u.ex": use }));

  test("a LiveView whose new name gives no helper", () =>
    follows("Web.ALive Web.A", router(scope('live "/", «ALive|A», :index«|, as: :a»'), "")));
});

describe("an action", () => {
  const LIST = "Web.PageController.index/2 list";
  const controller = (body = "", action = "c") =>
    module(
      "Web.PageController",
      `use Phoenix.Controller\n${body}\ndef «index|list»(c, _), do: ${action}`,
    );

  test.each([
    'get "/", PageController, :«index|list»\nget "/o", OtherController, :index',
    'live "/", PageLive, :index\nresources "/p", PageController, except: [:index]',
    scope('get "/", PageController, :index', '"/a", Admin'),
  ])("follows in %s", (body) => follows(LIST, controller() + router(scope(body))));

  test("follows with more arguments, which `action/2` may add", () =>
    follows(
      "Web.C.a/3 b",
      module("Web.C", "def «a|b»(c, _, _), do: c") + router(scope('get "/", C, :«a|b»')),
    ));

  test("follows in its route helpers", () => {
    const routes = 'get "/", PageController, :«index|list»';
    const calls =
      "Routes.page_path(c, :«index|list»)\nc |> page_url(:«index|list»)\nother_path(c, :index)";
    follows(LIST, controller() + router(scope(routes)) + calls);
    const shared = `${routes}\nget "/o", Other, :index, as: :page`;
    follows(LIST, `${controller() + router(scope(shared))}page_path(c, :index)`, ["another route"]);
    const files = {
      "a.ex": controller() + router(scope(routes)),
      "a.html.eex": "<%= page_path(@c, :index) %>",
    };
    expect(renaming(LIST, files).notices).toEqual([expect.stringContaining("not read as code")]);
  });

  test.each([
    ["plug :auth when action in [:show, :«index|list»]"],
    ["plug Auth, [a: 1] when action != :«index|list»"],
    ["plug :auth when action not in ~w(show «index|list»)a"],
    ["def f(c), do: action_name(c) == :«index|list»"],
    ["", "render(c, :index, a: 1)"],
    ["", "render(c, «|:index, »a: 1)"],
    ["", "c |> render(«|:index»)"],
  ])("follows in its controller: %s %s", (body, action) => follows(LIST, controller(body, action)));

  test("cannot take the name of one that resources implies", () => {
    const routes = router(scope('resources "/p", PageController, only: [:edit]'));
    refuses("Web.PageController.index/2 edit", controller() + routes, "routes to edit");
  });

  test("is listed where another macro takes it", () =>
    follows(LIST, controller("plug Authorize, only: [:index]"), ["only data"]));

  test.each(["", ", only: [:index]", ", except: ~w(new)a"])(
    "is refused under resources%s",
    (options) =>
      refuses(
        LIST,
        controller() + router(scope(`resources "/p", PageController${options}`)),
        "`resources`",
      ),
  );
});

test.each([
  "pipeline :a do\nplug :«auth|check»\nend",
  "pipe_through [:browser, :«auth|check»]",
  "plug :«auth|check» when action == :new",
  "action_fallback :«auth|check»",
  "on_mount {Auth, :auth}\nlive_session :a, on_mount: [{Auth, :auth}]",
  "live_session :a, session: {Auth, :«auth|check», [1]}",
])("a function plug follows in %s", (body) =>
  follows(
    "Auth.auth/2 check",
    module("Auth", "def «auth|check»(c, _), do: c") + router(`import Auth\n${body}`),
  ),
);
