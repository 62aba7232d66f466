import { describe, expect, test } from "vitest";
import { containing, follows, module, refuses, renaming } from "./support";

describe("an association keeps its keys", () => {
  const MEMBER = "App.User App.Member";
  const schema = (name, body, head = "use Ecto.Schema") =>
    module(name, `${head}\nschema "t" do\n${body}\nend`);
  const user = (body, head) => schema("App.«User|Member»", body, head);

  test.each([
    "has_many :posts, Post«|, foreign_key: :user_id»",
    "has_one(:a, A, on_replace: :delete«|, foreign_key: :user_id»)",
    "has_many :a, A, references: :uuid«|, foreign_key: :user_uuid»",
    "has_many :a, A, foreign_key: :owner_id\nhas_many :b, through: [:a, :b]\nbelongs_to :c, C",
    'many_to_many :tags, App.HTTPTag, join_through: "x"«|, join_keys: [user_id: :id, http_tag_id: :id]»',
  ])("%s", (body) => follows(MEMBER, user(body)));

  test("from the other end", () =>
    follows(
      MEMBER,
      schema(
        "App.Tag",
        'has_many :a, App.«User|Member»\nmany_to_many :b, App.«User|Member», join_through: "x"«|, join_keys: [tag_id: :id, user_id: :id]»',
      ),
    ));

  test("with a primary key of its own, or from a `use`", () => {
    const key = "@primary_key {:uid, :binary_id, []}";
    const body = "has_many :a, A«|, foreign_key: :user_uid»";
    follows(MEMBER, user(body, `use Ecto.Schema\n${key}`));
    const base = module(
      "Base",
      `defmacro __using__(_) do\nquote do\nuse Ecto.Schema\n${key}\nend\nend`,
    );
    follows(MEMBER, base + user(body, "use Base"));
  });

  test("and needs nothing if only the prefix changes", () =>
    follows("App Shop", schema("«App|Shop».User", "has_many :a, A")));

  test("or is listed", () => {
    follows(MEMBER, user("has_many :a, A, @options"), ["keys come from"]);
    const macro = module("Base", "defmacro notes, do: quote(do: has_many(:notes, Note))");
    const files = { "b.ex": macro, "u.ex": user("Base.notes()") };
    expect(follows(MEMBER, files).notices).toEqual(containing(["this association's key"]));
  });

  test("a changeset that a cast calls by name is written out, or listed", () => {
    const casts = `has_many :a, App.A\nembeds_one :b, App.B\nend
      def f(c), do: c |> cast_assoc(:a«|, with: &App.A.build/2») |> cast_embed(:b)
      def g(c), do: c |> cast_assoc(:a, with: &f/1) |> cast_assoc(:z)\nif a do`;
    const own = module("App.A", "use Ecto.Schema\ndef «changeset|build»(a, _), do: a");
    follows("App.A.changeset/2 build", { "a.ex": own, "u.ex": schema("U", casts) }, [
      "not known here",
    ]);
  });

  test("a function for defaults follows", () => {
    const body = "has_many :a, A, defaults: :«f|g»\nhas_one :b, B, defaults: {U, :«f|g», []}";
    follows("U.f/2 g", schema("U", body, "use Ecto.Schema\ndef «f|g»(a, _), do: a"));
  });

  test("an inline embed is under its schema", () => {
    const source = schema("App.User", "embeds_one :a, «Bio|About» do\nfield :b\nend");
    follows("App.User.Bio App.User.About", source);
    refuses("App.User.Bio App.About", source, "cannot be named here");
  });
});

test.each([
  ["App.Repo App.Store", "use Ecto.Repo", "", ["priv/store"]],
  ["App.Repo App.Store", "use Ecto.Repo", 'config :app, App.Repo, priv: "priv/db"', []],
  ["App.Repo Shop.Repo", "use Ecto.Repo", 'sum("app.repo.query.time")', ["telemetry"]],
  ["App.Mailer App.Sender", "use Oban.Worker", "", ['name their worker "App.Mailer"']],
  [
    "Mix.Tasks.A.SendAll Mix.Tasks.B",
    "",
    'Mix.Task.run("a.send_all")',
    ["becomes `mix b`", "may name"],
  ],
  [
    "Web.PageHTML Web.HomeHTML",
    "",
    module("Web.PageController", "def a(c), do: render(c, :a)"),
    ["will look for Web.PageHTML"],
  ],
  ["Web.ErrorView Web.OopsView", "", "", ["render_errors"]],
  ["Web.LayoutView Web.FrameView", "", "", ["their layout in Web.LayoutView"]],
  [
    "App.User App.Member",
    "use Ecto.Schema",
    module("L", 'use Phoenix.LiveView\ndef handle_event(_, %{"user" => p}, _), do: to_form(p)'),
    ['will send "member"'],
  ],
])("%s with %j and %j lists %j", (names, body, other, notices) => {
  const files = { "a.ex": module(names.split(" ")[0], body), "b.ex": other };
  expect(renaming(names, files).notices).toEqual(containing(notices));
  expect(renaming(`${names} --complete`, files).obstacles).toEqual(containing(notices));
});

describe("a controller takes its views along", () => {
  const HOME = "Web.PageController Web.HomeController";
  const named = (suffix, body) => module(`Web.«Page${suffix}|Home${suffix}»`, body);

  test("with their files and templates under --move", () => {
    const { moves } = follows(`${HOME} --move`, {
      "lib/web/controllers/page_controller.ex": named("Controller"),
      "lib/web/controllers/page_html.ex": named("HTML", 'embed_templates "«page|home»_html/*"'),
      "lib/web/controllers/page_html/a.html.heex": "<Web.«PageHTML|HomeHTML».b />",
      "lib/web/controllers/page_json.ex": named("JSON"),
      "test/web/controllers/page_controller_test.exs": named("ControllerTest"),
    });
    expect(moves).toEqual(
      Object.fromEntries(Object.keys(moves).map((from) => [from, from.replace("page", "home")])),
    );
    expect(Object.keys(moves)).toHaveLength(5);
  });

  test("a Phoenix.View finds its folder, and passes its data, by its name", () => {
    const files = {
      "lib/web/controllers/page_controller.ex": named("Controller"),
      "lib/web/views/page_view.ex": named(
        "View",
        'def f(a), do: render_many(a, __MODULE__, "a.json"«|, as: :page»)',
      ),
      "lib/web/templates/page/a.html.eex": "a",
      "lib/web/templates/page/b.html.heex": "b",
    };
    expect(follows(HOME, files).notices).toEqual(containing(["renamed too", "templates/home"]));
    expect(follows(`${HOME} --move`, files).moves).toMatchObject({
      "lib/web/templates/page/a.html.eex": "lib/web/templates/home/a.html.eex",
      "lib/web/templates/page/b.html.heex": "lib/web/templates/home/b.html.heex",
    });
  });
});

describe("a view's function", () => {
  const LIST = "Web.PageHTML.index/1 list";
  const html = module("Web.PageHTML", "def «index|list»(a), do: a");
  const controller = (body, name = "Page") =>
    module(`Web.${name}Controller`, `use Phoenix.Controller\ndef index(c, _), do: ${body}`);

  test.each([
    ["render(c, :«index|list», a: 1)"],
    ['c |> render("«index|list».html")'],
    ['render(c, "index.json")'],
    ["c |> put_view(Other) |> render(:index)"],
    ["render(c, :index)", "Other"],
    ["c |> put_view(html: Web.PageHTML) |> render(:«index|list»)", "Other"],
    ['render_to_string(Web.PageHTML, "«index|list»", "html", [])', "Other"],
    ["put_root_layout(c, html: {Web.PageHTML, :«index|list»})", "Other"],
  ])("follows in %s", (body, name) =>
    follows(LIST, { "h.ex": html, "c.ex": controller(body, name) }),
  );

  test.each([
    ["render(c, name)", "", "not written out"],
    [
      "render(c, :index)",
      module("Web.PageJSON", "def index(a), do: a"),
      "Web.PageJSON renders it too",
    ],
  ])("is listed in %s", (body, other, reason) =>
    follows(LIST, { "h.ex": html + other, "c.ex": controller(body) }, [reason]),
  );

  test("takes its template's file along", () => {
    const files = {
      "page_html.ex": module("Web.PageHTML", 'embed_templates "page_html/*"'),
      "page_html/index.html.heex": "a",
      "page_html/show.html.heex": "<.«index|list» />",
      "c.ex": controller("render(c, :«index|list»)"),
    };
    expect(follows(LIST, files).moves).toEqual({
      "page_html/index.html.heex": "page_html/list.html.heex",
    });
    refuses("Web.PageHTML.index/1 show", files, "taken by this template");
  });

  test("is written out where a layout implies it", () =>
    follows("L.app/1 main", {
      "l.ex": module("L", "def «app|main»(a), do: a"),
      "w.ex": "use Phoenix.Controller, layouts: [html: «L|{L, :main}»]",
    }));
});

test.each([
  [
    "TeslaMateWeb.CarController TeslaMateWeb.AutoController",
    "lib/teslamate_web/controllers/car_controller.ex",
    "lib/teslamate_web/controllers/auto_controller.ex",
  ],
  ["Web.Car Web.Admin.Car", "lib/web/controllers/car.ex", "lib/web/controllers/admin/car.ex"],
  ["Web.Admin.Car Web.Car", "lib/web/controllers/admin/car.ex", "lib/web/controllers/car.ex"],
  [
    "TeslaMate.Log.Car TeslaMate.Fleet.Car",
    "apps/log/lib/teslamate/log/car.ex",
    "apps/log/lib/teslamate/fleet/car.ex",
  ],
  [
    "Mix.Tasks.App.Seed Mix.Tasks.App.Fill",
    "lib/mix/tasks/app.seed.ex",
    "lib/mix/tasks/app.fill.ex",
  ],
  ["Shop.Cart Shop.Bag", "lib/odd/misc.ex", "lib/odd/bag.ex"],
  ["Shop.Cart Store.Bag", "lib/misc.ex", "lib/store/bag.ex"],
  ["Shop.Cart Store.Bag", "test/support/cart.ex", "test/support/bag.ex"],
  ["Shop.Cart Shop.Bag", "priv/cart.exs", undefined],
])("--move with %s takes %s to %s", (names, from, to) =>
  expect(renaming(`${names} --move`, { [from]: module(names.split(" ")[0]) }).moves[from]).toBe(to),
);

test("--move finds a test under another prefix, and lists a path that the move changes", () => {
  const { moves, notices } = follows("Web.A.Cart Web.B.Bag --move", {
    "lib/web/a/cart.ex": module("Web.«A.Cart|B.Bag»", "@folder __DIR__"),
    "test/web/cart_test.exs": module("Web.«CartTest|BagTest»"),
  });
  expect(moves["test/web/cart_test.exs"]).toBe("test/web/bag_test.exs");
  expect(notices).toEqual(containing(["renamed too", "__DIR__"]));
});
