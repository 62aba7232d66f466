/** The file that a codemod is given: its code, and the ways to change it or to report on it. */
import { DEFAULT_LINE_LENGTH, type LocalWithoutParens } from "../formatter/options";
import { outerEnd, outerStart } from "../quoted/positions/extent";
import { type Value, toQuoted } from "../quoted/building/input";
import type { Node, Quoted } from "../quoted/node";
import { type Arranged, arrangedBlock, statementsIn } from "./arrangement";
import type { Change, ImportNeed, TreeEdit, Target } from "./changes";
import { Code, type CodeSettings } from "./code";
import { functionName } from "./function-name";
import type { Codemod } from "./codemod";
import { type Exemption, findExemptions } from "./exemptions";
import { Call } from "../names/call";
import type { Span } from "./parts";
import { type Match, findMatches } from "./patterns/find";
import { type Pattern, compilePattern } from "./patterns/pattern";
import { moduleTree, newCall, retargeted } from "./retarget";
import { compareVersions } from "../versions/compare";
import { isOperator } from "../quoted/guards";

/** @internal */
export type LineExemption = (codemod: Codemod, line: number) => boolean;

export interface FileSettings extends CodeSettings {
  /** The oldest Elixir that the result must run on, such as `"1.15"`. By default, 1.20. */
  readonly elixir?: string;
  /** As in `.formatter.exs`. By default, 98. */
  readonly lineLength?: number;
  /** The calls that new code may write without parentheses, beside Elixir's own. */
  readonly localsWithoutParens?: readonly LocalWithoutParens[];
  /**
   * @internal More exemptions, beside `# exfmt:ignore`. It is asked once for each pass, with that
   * pass's code, and its answer is asked about the line of each change and each report.
   */
  readonly exemptLines?: (code: Code) => LineExemption;
}

export interface Remark {
  readonly rule: string;
  readonly focus: Target | TextSpan;
  readonly message: string;
}

/** Text that no node stands for. */
interface TextSpan {
  readonly span: Span;
}

/** @internal */
export function spanOf(focus: Remark["focus"]): Span {
  return "span" in focus ? focus.span : { start: outerStart(focus), end: outerEnd(focus) };
}

/** A piped call is reported at its step, not at the start of the whole pipeline. */
function focusOf(subject: Target | Call): Target {
  const target = subject instanceof Call ? subject.node : subject;
  return isOperator(target, "|>") ? (target.args[1] as Node) : target;
}

/** A codemod asks for the same few patterns in every file. */
const compiledPatterns = new Map<string, Pattern>();

/** Changes are only recorded here. The tree stays as it was parsed until the codemod has returned. */
export class CodeFile extends Code {
  /** The oldest Elixir that the result must run on. */
  readonly elixir: string;
  /** The project's `line_length`. */
  readonly lineLength: number;
  /** @internal */ readonly localsWithoutParens: readonly LocalWithoutParens[] | undefined;
  /** @internal */ readonly changes: Change[] = [];
  /** @internal */ readonly left: Remark[] = [];
  /** @internal */ readonly warnings: Remark[] = [];
  /** @internal The places that break a configured rule, whether or not they can be changed. */
  readonly breaches: Remark[] = [];
  /** @internal The one that is running. */
  codemod!: Codemod;
  private readonly exemptions: readonly Exemption[];
  private readonly isLineExempt: LineExemption | undefined;
  private group: Change[] | null = null;

  constructor(text: string, settings: FileSettings) {
    super(text, settings);
    this.elixir = settings.elixir ?? "1.20";
    this.lineLength = settings.lineLength ?? DEFAULT_LINE_LENGTH;
    this.localsWithoutParens = settings.localsWithoutParens;
    this.exemptions = findExemptions(this);
    this.isLineExempt = settings.exemptLines?.(this);
  }

  /** Whether every Elixir that the result must run on has what came in `version`. */
  supports(version: string): boolean {
    return compareVersions(this.elixir, version) >= 0;
  }

  /** As `Code.calls`, and reports each place where a `use` or a `quote` could hide one more. */
  override calls(target?: string): Call[] {
    for (const { call, reason } of target === undefined ? [] : this.doubtfulCalls(target)) {
      this.report(call, `this may be ${target}, but ${reason}`);
    }
    return super.calls(target);
  }

  /** Where a pattern such as `Enum.map($xs, $f)` matches. */
  matches(pattern: string): Match[] {
    let compiled = compiledPatterns.get(pattern);
    if (!compiled) compiledPatterns.set(pattern, (compiled = compilePattern(pattern)));
    return findMatches(this, compiled);
  }

  /** A tree that names `module` at `at`, by an alias if there is one. */
  moduleTree(at: Node, module: string): Node {
    return moduleTree(module, this.scope(at));
  }

  /** A new call of `target`, such as `"Date.compare"`, spelled to work at `at`. */
  callTree(at: Node, target: string, args: readonly Value[]): Node {
    return newCall(functionName(target), args.map(toQuoted), this.scope(at));
  }

  /** Puts `tree` in its place. Nodes of this file that are in `tree` keep their text. */
  replace(subject: Target | Call, tree: Value): void {
    const target = subject instanceof Call ? subject.node : subject;
    this.record(subject, { kind: "replace", target, tree: toQuoted(tree) });
  }

  /**
   * Makes `call` a call of `target`, such as `"Logger.warning"`, in the spelling that it has, and
   * with `args` if they are given. `import ... only:` lists follow.
   */
  retarget(call: Call, target: string, args?: readonly Value[]): void {
    const needs: ImportNeed[] = [];
    const tree = retargeted(call, functionName(target), args?.map(toQuoted), needs);
    this.record(call, { kind: "replace", target: call.node, tree }, needs);
  }

  /** Takes out a statement, an argument, an element, an entry or a clause. Its comments stay. */
  remove(subject: Target | Call): void {
    this.record(subject, {
      kind: "remove",
      target: subject instanceof Call ? subject.node : subject,
    });
  }

  insertBefore(target: Target, tree: Value): void {
    this.record(target, { kind: "before", target, tree: toQuoted(tree) });
  }

  insertAfter(target: Target, tree: Value): void {
    this.record(target, { kind: "after", target, tree: toQuoted(tree) });
  }

  /**
   * Gives a block, or a body's only statement, exactly these statements. Old ones take their
   * comments along, and those of one that is left out go to the next that stays. The change is
   * reported at `focus`, which by default is the first statement that moves.
   */
  arrange(body: Node, items: readonly Arranged[], focus?: Node): void {
    const moved = statementsIn(body).find((statement, index) => items[index]?.tree !== statement);
    this.record(focus ?? moved ?? body, {
      kind: "replace",
      target: body,
      tree: arrangedBlock(items),
    });
  }

  /** The changes that `make` records are all made, or none is. */
  together(make: () => void): void {
    if (this.group) return make();
    const members: Change[] = (this.group = []);
    try {
      make();
    } finally {
      this.group = null;
    }
    if (members.length === 0 || members.some(({ focus }) => this.isExemptAt(focus))) return;
    this.changes.push({
      ...members[0],
      treeEdits: members.flatMap(({ treeEdits }) => treeEdits),
      retired: members.flatMap(({ retired }) => retired),
      needs: members.flatMap(({ needs }) => needs),
    });
  }

  /** Whether a comment such as `# exfmt:ignore` exempts a place from the running codemod. */
  isExempt(subject: Target | Call): boolean {
    return this.isExemptAt(focusOf(subject));
  }

  /** Lists a place as left alone, with the reason. */
  report(subject: Target | Call, reason: string): void {
    this.remark(this.left, subject, reason);
  }

  /** As `report`, for the text between two offsets, such as a word in a string or a comment. */
  reportText(start: number, end: number, reason: string): void {
    const focus = { span: { start, end } };
    if (!this.isExemptAt(focus))
      this.left.push({ rule: this.codemod.name, focus, message: reason });
  }

  /** Lists a place that is changed and that a person should look at. */
  warn(subject: Target | Call, message: string): void {
    this.remark(this.warnings, subject, message);
  }

  /** @internal */
  breach(subject: Target, message: string): void {
    this.remark(this.breaches, subject, message);
  }

  /** @internal Lists a change that is not made. */
  leave({ rule, focus }: Change, message: string): void {
    this.left.push({ rule, focus, message });
  }

  /** @internal */
  record(
    subject: Target | Call,
    treeEdit: TreeEdit,
    needs: ImportNeed[] = [],
    retired: Call[] = [],
  ): void {
    if (!this.partOf(treeEdit.target as Quoted))
      throw new TypeError("Only a node of the file itself can be changed.");
    if (subject instanceof Call) retired = [subject, ...retired];
    const change = {
      rule: this.codemod.name,
      codemod: this.codemod,
      focus: focusOf(subject),
      treeEdits: [treeEdit],
      retired,
      needs,
      requires: [],
    };
    if (this.group) this.group.push(change);
    else if (!this.isExemptAt(change.focus)) this.changes.push(change);
  }

  private remark(remarks: Remark[], subject: Target | Call, message: string): void {
    const focus = focusOf(subject);
    if (!this.isExemptAt(focus)) remarks.push({ rule: this.codemod.name, focus, message });
  }

  private isExemptAt(focus: Remark["focus"]): boolean {
    const offset = spanOf(focus).start;
    const { codemod } = this;
    if (this.isLineExempt?.(codemod, this.source.lineAt(offset))) return true;
    const isOwn = (name: string): boolean =>
      name === codemod.name || !!codemod.groups?.includes(name);
    return this.exemptions.some(
      ({ start, end, names }) =>
        offset >= start && offset < end && (names.length === 0 || names.some(isOwn)),
    );
  }
}
