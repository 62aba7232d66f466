/**
 * Ecto derives the keys of associations from the names of schemas, and a repo's folder and
 * telemetry events from its own.
 *
 *     has_many :posts, Post    =>    has_many :posts, Post, foreign_key: :user_id
 */
import { lastSegment } from "../../names/scope";
import { findOption } from "../../names/shapes";
import { underscored } from "../../project/conventions";
import * as build from "../../quoted/building/builders";
import { atomName, moduleName } from "../../quoted/guards";
import { type CallNode, is } from "../../quoted/node";
import { Pair } from "../../quoted/values";
import type { Code } from "../../rewrite/code";
import type { CodeFile } from "../../rewrite/code-file";
import { lengthOf } from "../function-atoms";
import type { Verdict } from "../function-names";
import type { ModuleNames } from "../module-names";
import {
  addOptions,
  attributeValues,
  callsNamed,
  callsOf,
  enclosing,
  hasPlainOptions,
  moduleThrough,
} from "../shapes";
import { type Findings, problemAt, problemIn } from "../survey";
import { type Framework, type RenamedModule, uses } from "./framework";

const OPTIONS = 2;
const KEYED = ["has_one", "has_many", "many_to_many"];

const ASSOCIATIONS = [...KEYED, "belongs_to", "embeds_one", "embeds_many"];
const CASTS = ["cast_assoc", "cast_embed"];

const keyPrefix = (module: string): string => underscored(lastSegment(module));

/** Whether an association leaves its keys to be derived. */
function derivesKeys({ form, args }: CallNode): boolean {
  const given = form === "many_to_many" ? ["join_keys"] : ["foreign_key", "through"];
  return args.length > 1 && !given.some((key) => findOption(args.slice(1), key));
}

/** The field that an association's key refers to; `null` if it is computed. */
function referenceOf(code: Code, association: CallNode): string | null {
  const references = findOption(association.args.slice(OPTIONS), "references");
  if (references) return atomName(references.right);
  const scope = code.scope(association);
  const own = attributeValues(code, "primary_key").findLast(
    (value) => value.start < association.start && code.scope(value).module === scope.module,
  );
  const injected = scope.uses
    .map(({ attributes }) => attributes.get("primary_key"))
    .findLast(Boolean);
  const primaryKey = own ? code.textOf(own) : injected;
  return primaryKey === undefined ? "id" : (/^\{\s*:(\w+)/.exec(primaryKey)?.[1] ?? null);
}

/** The schema at the other end, also in `{"source", Schema}`. */
function relatedOf(code: Code, { args: [, related] }: CallNode): string | null {
  const pair = is(related, "tuple") ? related.args[0] : null;
  return moduleThrough(code, pair instanceof Pair ? pair.right : related);
}

function keepKeys(file: CodeFile, association: CallNode, names: ModuleNames): void {
  const { form, args } = association;
  const owner = file.scope(association).module;
  const related = form === "many_to_many" ? relatedOf(file, association) : null;
  const changes = (module: string | null): boolean =>
    module !== null && keyPrefix(module) !== keyPrefix(names.renamed(module));
  if (!derivesKeys(association) || (!changes(owner) && !changes(related))) return;

  const other = form === "many_to_many" ? related : referenceOf(file, association);
  if (owner === null || other === null || !hasPlainOptions(args, OPTIONS)) {
    file.report(association, "this association's keys come from a schema's name, and may change");
  } else if (form === "many_to_many") {
    const keys = [owner, other].map((each) => [`${keyPrefix(each)}_id`, build.atom("id")] as const);
    addOptions(file, args, OPTIONS, { join_keys: build.list(build.keywords(keys)) });
  } else {
    addOptions(file, args, OPTIONS, { foreign_key: build.atom(`${keyPrefix(owner)}_${other}`) });
  }
}

/** An association in a macro's `quote` serves every schema that expands it, so it cannot be changed. */
function inspectQuotedAssociations(schema: RenamedModule, { risks }: Findings): void {
  const mayHaveOne = (text: string): boolean =>
    /\b(?:has_one|has_many|many_to_many)\b/.test(text) && /\bquote\b/.test(text);
  for (const code of schema.sources.codes(mayHaveOne)) {
    for (const association of callsOf(code, ...KEYED).filter(derivesKeys)) {
      const home = code.scope(association).outsideQuote?.module;
      if (!home) continue;
      const isUsed = schema.summary.uses.some(({ module }) => module === home);
      if (!isUsed && !schema.code.text.includes(lastSegment(home))) continue;
      const message = `in ${schema.newModule}, this association's key will come from the new name`;
      risks.push(problemAt(code, association, message));
    }
  }
}

function inspectRepo(
  { module, newModule, code, at, sources }: RenamedModule,
  { risks }: Findings,
): void {
  const [old, now] = [module, newModule].map(keyPrefix);
  const configures = (key: string): boolean => {
    const pattern = new RegExp(`\\b${module}\\s*,(?:(?!\\nconfig)[^])*?\\b${key}:`);
    return sources.has((text) => text.includes(`${key}:`) && pattern.test(text));
  };
  if (old !== now && !configures("priv")) {
    const message = `this repo will look for its migrations in priv/${now}; move priv/${old}, or configure \`priv: "priv/${old}"\``;
    risks.push(problemAt(code, at, message));
  }
  if (configures("telemetry_prefix")) return;
  const segments = underscored(module).split("/");
  const event = new RegExp(`:${segments.join(",\\s*:")}\\b|"${segments.join("\\.")}\\.`);
  for (const { path, text } of sources.texts((each) => event.test(each))) {
    const prefix = underscored(newModule).replaceAll("/", ".");
    const message = `the repo's telemetry events will start with ${prefix}, and this file has the old ones`;
    risks.push(problemIn(path, text, text.search(event), message));
  }
}

export const ecto: Framework = {
  roleOf(owner, signature) {
    const isRun = /^(?:change|up|down|after_begin|before_commit)\/0$/.test(signature);
    return isRun && uses(owner, /^Ecto\.Migration$/) ? "what Ecto runs in a migration" : null;
  },

  /** `defaults: :fill` calls a function of the schema, and `{Mod, :fill, args}` one with two more arguments. */
  verdictOnAtom({ taker, before, after, atom }, names) {
    const defaults =
      is(taker, "call") &&
      ASSOCIATIONS.includes(taker.form) &&
      findOption(taker.args, "defaults")?.right;
    if (defaults === atom) return names.local(atom, 2);
    const length = defaults === names.code.parent(atom) ? lengthOf(after) : null;
    return length === null ? undefined : names.hasArity(length + 2) && names.namesOwner(before);
  },

  mayConcern: ({ name }) => (name === "changeset" ? CASTS : []),

  /** With no `with:`, `cast_assoc` and `cast_embed` call the other schema's `changeset/2`. */
  followFunction(file, names, settle) {
    const { module, name, newName, isPrivate } = names.facts;
    if (name !== "changeset" || !names.hasArity(2) || isPrivate) return;
    const isSchema = file.project.summaryOf(module)?.uses.some((use) => /Schema/.test(use.module));
    for (const { node, callee, args } of isSchema ? callsNamed(file, ...CASTS) : []) {
      if (!args || args.length < 2 || findOption(args.slice(OPTIONS), "with")) continue;
      const association = callsOf(file, ...ASSOCIATIONS).find(
        (each) =>
          atomName(each.args[0]) === atomName(args[1]) &&
          file.scope(each).module === file.scope(node).module,
      );
      const related = association && relatedOf(file, association);
      let verdict: Verdict = related
        ? related === module
        : "the schema of its field is not known here";
      if (verdict === true && !hasPlainOptions(args, OPTIONS)) verdict = "its options are computed";
      settle(callee, verdict, () => {
        const target = build.field(file.moduleTree(node, module), newName);
        addOptions(file, args, OPTIONS, {
          with: build.capture(build.binary("/", target, build.integer(2))),
        });
      });
    }
  },

  /** `embeds_one :profile, Profile do ... end` defines a module under the schema's own. */
  relativeName(code, node, renamed) {
    const call = code.parent(node);
    if (!is(call, "call") || !/^embeds_(?:one|many)$/.test(call.form)) return null;
    const written = moduleName(node);
    const owner = code.scope(call).module;
    if (call.args[1] !== node || !findOption(call.args, "do") || !owner || !written) return null;
    const outer = enclosing(code, call, "embeds_one", "embeds_many")?.args[1];
    const prefix =
      (is(outer, "alias") && ecto.relativeName?.(code, outer, renamed)?.module) || owner;
    const module = `${prefix}.${written.replace(/^__MODULE__\./, "")}`;
    return { module, newPrefix: renamed(prefix), takesAliases: false, onLeaving: "refuse" };
  },

  followModule(file, names) {
    for (const association of callsOf(file, ...KEYED)) keepKeys(file, association, names);
  },

  inspectModule(renamed, findings) {
    const { module, newModule } = renamed;
    if (uses(renamed, /^(?:Ecto|AshPostgres|AshSqlite)\.Repo$/)) inspectRepo(renamed, findings);
    if (uses(renamed, /^Ecto\.Schema$/) && keyPrefix(module) !== keyPrefix(newModule))
      inspectQuotedAssociations(renamed, findings);
  },
};
