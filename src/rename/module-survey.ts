/** Learns what a module's rename needs to know of the whole project, and what stands in its way. */
import { findLoans } from "./loans";
import { type ModuleFacts, ModuleNames, renamed } from "./module-names";
import { type Note, type Project, type Survey, mentioning, noteAt } from "./project";
import { attributeValues, isWithin, lastSegment, modulesIn } from "./shapes";

const ELIXIRS_OWN = new Set(
  `Access Agent Application ArgumentError ArithmeticError Atom BadArityError BadBooleanError
  BadFunctionError BadMapError Base Behaviour Bitwise Calendar CaseClauseError Code Collectable
  CompileError CondClauseError Config Date DateTime Dict Duration DynamicSupervisor EEx Elixir Enum
  Enumerable ErlangError ExUnit Exception File Float Function FunctionClauseError GenEvent GenServer
  HashDict HashSet IEx IO Inspect Integer JSON Kernel KeyError Keyword List Logger Macro Map MapSet
  MatchError MismatchedDelimiterError MissingApplicationsError Mix Module NaiveDateTime Node
  OptionParser PartitionSupervisor Path Port Process Protocol Range Record Regex Registry
  RuntimeError Set Stream String StringIO Supervisor SyntaxError System SystemLimitError Task Time
  TokenMissingError TryClauseError Tuple URI UndefinedFunctionError UnicodeConversionError Version
  WithClauseError`.split(/\s+/),
);

export interface ModuleSurvey extends Survey<ModuleFacts> {
  /** The first module of each file, where that is one that gets a new name. */
  readonly homes: ReadonlyMap<string, string>;
}

export function surveyModule(project: Project, module: string, newModule: string): ModuleSurvey {
  const loans = findLoans(project);
  const facts: ModuleFacts = { module, newModule, namesakes: [], derivers: [], loans };
  const defined = new Map<string, Note["at"]>();
  /** The names under the old or the new one that the code uses, each with its first place. */
  const used = new Map<string, Note["at"]>();
  const homes = new Map<string, string>();
  const captures: Note[] = [];
  const derivers: string[] = [];

  for (const code of project.files(mentioning(lastSegment(module), lastSegment(newModule)))) {
    const modules = modulesIn(code);
    for (const each of modules) defined.set(each.module, noteAt(code, each.name, "").at);
    if (modules.length > 0 && isWithin(modules[0].module, module))
      homes.set(code.path, modules[0].module);
    for (const value of attributeValues(code, "derive"))
      if (/\bInspect\b/.test(code.textOf(value))) derivers.push(code.scope(value).module ?? "");

    const names = new ModuleNames(code, facts);
    const spellings = [
      ...names.plainNames().flatMap((node) => names.spell(node) ?? []),
      ...code.nodes("multiAlias").flatMap((multi) => names.spellMembers(multi)),
    ];
    const captured = spellings.find(({ obstacle }) => obstacle);
    if (captured?.obstacle) captures.push(noteAt(code, captured.node, captured.obstacle));
    for (const { node } of spellings) {
      const name = names.borrower.moduleOf(node);
      const above = code.parent(node);
      const isPrefix =
        above?.kind === "multiAlias" ? above.form.args[0] === node : above?.form === "alias";
      if (name !== null && !isPrefix && !used.has(name)) used.set(name, noteAt(code, node, "").at);
    }
  }

  const moving = [...defined.keys()].filter((name) => isWithin(name, module));
  const obstacles: Note[] = [];
  const notices: Note[] = [];
  if (moving.length === 0) {
    notices.push({
      message: `the project does not define ${module}, so only its uses are renamed`,
    });
  } else if (ELIXIRS_OWN.has(newModule)) {
    obstacles.push({ message: `the name ${newModule} is taken by one of Elixir's own modules` });
  }
  for (const name of new Set(moving.map((each) => renamed(each, facts)))) {
    const isVacated = name !== newModule && isWithin(name, module);
    if (isVacated || obstacles.length > 0) continue;
    if (defined.has(name))
      obstacles.push({ message: `the name ${name} is taken`, at: defined.get(name) });
    else if (used.has(name))
      obstacles.push({
        message: `the name ${name} is taken by the module that is used here`,
        at: used.get(name),
      });
  }
  const strangers = [...used.keys()].filter((name) => isWithin(name, module) && !defined.has(name));
  if (moving.length > 0 && strangers.length > 0) {
    const list = strangers.sort().join(", ");
    notices.push({ message: `no defmodule defines these, and they are renamed too: ${list}` });
  }
  const namesakes = [...defined.keys()].filter((name) => lastSegment(name) === lastSegment(module));
  return {
    facts: { ...facts, namesakes, derivers },
    obstacles: obstacles.length > 0 ? obstacles : captures,
    notices,
    homes,
  };
}
