// Carries the states of the page through a template's statements, along every path that a render could take. Most
// methods take the states before a node, and return the states after it.
import type { AnyNode, CallExpression, ReturnStatement, SwitchStatement, TryStatement } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { CALL_KINDS } from '../analyze/call-kinds.js';
import type { KnownCall } from '../analyze/calls.js';
import { isAppend } from '../analyze/effects.js';
import { childrenOf, isFunction, type FunctionNode } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import { MAX_STATES, type Page, type States } from './page.js';
import { UNCLEAR } from './places.js';
import { describe } from './printed.js';
import { mayRunLoose, type Printers } from './printers.js';
import { isText, keyOf, regionOf, TEXT, type State } from './state.js';

/** A statement or a function that `break`, `continue` or `return` can leave, with the states at each such jump. */
interface Exit {
  kind: 'function' | 'loop' | 'switch' | 'label';
  labels: readonly string[];
  breaks: States[];
  continues: States[];
}

export class Flow {
  /**
   * The functions that run a tag while they have an element open, so that an error would leave the element unfinished.
   */
  readonly undoneOnError = new Set<AnyNode>();
  /** The name arguments of the includes in scripts and styles. */
  readonly staticNames = new Set<AnyNode>();
  readonly statesAtDefers = new Map<KnownCall, States>();
  private function: AnyNode | undefined = undefined;
  private readonly exits: Exit[] = [];
  /**
   * For each loop, the keys of the states from which its body has been followed. No state is followed twice, so nested
   * loops cost no more than others.
   */
  private readonly followed = new Map<AnyNode, Set<string>>();
  /**
   * Within a `try`, the states in which a tag may throw. The first entry holds the states at the start of the `try`.
   */
  private thrown: States[] | undefined = undefined;
  private lastTag = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly printers: Printers,
    private readonly page: Page,
  ) {}

  followTemplate(): void {
    const { program, scopes, draft } = this.analysis;
    this.fromText(program, draft.code.length, 'the template');
    // A function may be called from within a `try`.
    const mayCatch = scopes.notable.some(({ node }) => node.type === 'TryStatement');
    for (const node of this.printers.loose) {
      this.function = node;
      this.thrown = mayCatch ? [[TEXT]] : undefined;
      this.fromText(isFunction(node) ? node.body : node, node.start, 'this function');
    }
  }

  /**
   * Follows a body whose output may be shown anywhere. Such a body starts in plain text, and must end in plain text.
   */
  private fromText(body: AnyNode, at: number, subject: string): void {
    const { thrown } = this;
    if (thrown) this.thrown = [[TEXT]];
    const open = this.body(body, [TEXT], at, subject).find((state) => !isText(state));
    this.thrown = thrown;
    if (!open) return;
    const region = open.isLost ? UNCLEAR : open.rest.startsWith('<') ? 'an HTML tag' : regionOf(open);
    this.page.report(at, `${subject} ends in ${region}, and must end in text. Close what it opens`);
  }

  private body(node: AnyNode, states: States, at: number, subject: string): States {
    const statements =
      node.type === 'Program' || node.type === 'BlockStatement' || node.type === 'StaticBlock' ? node.body : [];
    const [after, { breaks }] = this.within('function', [], () => this.list(statements, states));
    return this.page.join(at, subject, after, ...breaks);
  }

  private within(kind: Exit['kind'], labels: readonly string[], follow: () => States): [States, Exit] {
    this.exits.push({ kind, labels, breaks: [], continues: [] });
    return [follow(), this.exits.pop()!];
  }

  private list(statements: readonly AnyNode[], before: States): States {
    let states = before;
    for (const node of statements) states = this.statement(node, states);
    return states;
  }

  private statement(node: AnyNode | null | undefined, states: States, labels: readonly string[] = []): States {
    if (!node || states.length === 0) return states;
    const { page } = this;
    const text = node.type === 'ExpressionStatement' && this.analysis.meanings.get(node.expression) === 'text';
    if (text) return page.text(states, node.start, this.analysis.draft.texts.get(node.start) ?? '', this.lastTag);
    if (node.type !== 'BlockStatement' && node.type !== 'EmptyStatement') this.enterTag(node.start, states);
    switch (node.type) {
      case 'ExpressionStatement':
        return this.expression(node.expression, states, node.start);
      case 'BlockStatement':
        return this.list(node.body, states);
      case 'IfStatement':
        this.code([node.test], states);
        return page.join(
          node.start,
          'these branches',
          this.statement(node.consequent, states),
          this.statement(node.alternate, states),
        );
      case 'SwitchStatement':
        return this.switch(node, states);
      case 'TryStatement':
        return this.try(node, states);
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
        return this.loop(node, states, labels, (start) => {
          this.code(
            childrenOf(node).filter((child) => child !== node.body),
            start,
          );
          return this.statement(node.body, start);
        });
      case 'LabeledStatement': {
        const all = [...labels, node.label.name];
        const [after, { breaks }] = this.within('label', all, () => this.statement(node.body, states, all));
        return page.join(node.start, 'this statement', after, ...breaks);
      }
      case 'BreakStatement':
      case 'ContinueStatement': {
        const isBreak = node.type === 'BreakStatement';
        const exit = this.exits.findLast(({ kind, labels }) =>
          node.label ? labels.includes(node.label.name) : kind === 'loop' || (isBreak && kind === 'switch'),
        )!;
        (isBreak ? exit.breaks : exit.continues).push(states);
        return [];
      }
      case 'ReturnStatement':
      case 'ThrowStatement':
        this.code(childrenOf(node), states);
        if (node.type === 'ReturnStatement') this.targetOf(node).push(states);
        return [];
      default:
        if (node.type !== 'FunctionDeclaration') this.code([node], states);
        return states;
    }
  }

  /**
   * The list that collects the states at a `return`. The draft writes `{{break}}` and `{{continue}}` as `return` too.
   */
  private targetOf(node: ReturnStatement): States[] {
    const isInLoop = this.analysis.composition.nativeLoops.has(node);
    const exit = this.exits.findLast(({ kind }) => kind === (isInLoop ? 'loop' : 'function'))!;
    return isInLoop && this.analysis.meanings.get(node.argument!) === 'continue' ? exit.continues : exit.breaks;
  }

  private enterTag(at: number, states: States): void {
    this.lastTag = at;
    // Whoever calls the function may catch its error, as a promise's `catch` does.
    if (this.function && !states.every(isText)) this.undoneOnError.add(this.function);
    if (!this.thrown) return;
    if (isSamePlace(this.thrown[0]!, states)) return void this.thrown.push(states);
    const problem = `if this tag throws, the try around it leaves ${regionOf(states[0]!)} unfinished. Compute the value in the try, and print it after`;
    this.page.report(at, problem);
  }

  private expression(expression: AnyNode, states: States, at: number): States {
    const { analysis } = this;
    const node = expression.type === 'ChainExpression' ? expression.expression : expression;
    if (isAppend(node, analysis)) return this.output(node.right, states, at);
    const call = analysis.calls.get(node);
    if (call && (CALL_KINDS[call.kind].prints || CALL_KINDS[call.kind].body)) return this.call(call, states, at);
    const bodies = this.printers.inPlace.get(node);
    if (bodies) return this.callbacks(node as CallExpression, bodies, states);
    this.code([node], states, !call);
    return states;
  }

  private output(node: AnyNode, states: States, at: number): States {
    const { analysis, page } = this;
    const call = analysis.calls.get(node);
    if (call?.kind === 'attrs') {
      this.code(call.site.node.arguments, states, false, true);
      return page.attrs(states, at, call.site.node, describe(node, analysis));
    }
    if (states.every(isText)) return states;
    if (call?.kind === '$escape') {
      const values = call.site.node.arguments;
      // In `{{include('a')}}` the include's result is escaped as a value, and what the include prints is dropped.
      if (analysis.calls.get(values[0]!)?.kind !== 'include') this.code(values, states, false, true);
      const value = values.at(0);
      return value ? page.value(states, at, describe(value, analysis)) : states;
    }
    if (call?.kind === 'include') return this.call(call, states, at);
    const { token, start } = spanAt(analysis.draft.spans, at)!;
    if (token.type === 'tag' && token.output === 'escape' && start === at)
      page.report(at, 'this tag cannot be escaped by its context, since the template has an $escape of its own');
    this.code([node], states, false, true);
    return page.raw(states, at);
  }

  private call(call: KnownCall, states: States, at: number): States {
    const { page } = this;
    const { kind, body, otherwise } = call;
    const { node } = call.site;
    if (CALL_KINDS[kind].body === 'loop')
      return this.callbacks(
        node,
        [body, otherwise].filter((callback) => callback !== undefined),
        states,
      );
    this.code(
      node.arguments.filter((argument) => argument !== body && argument !== otherwise),
      states,
    );
    if (kind === 'print') return page.raw(states, -1);
    const name = node.arguments.at(0);
    if (kind === 'include' && name && name.type !== 'SpreadElement' && states.every(isInCodeElement)) {
      this.staticNames.add(name);
      return page.raw(states, -1);
    }
    // The body of a component, a slot, a push or a `defer` is shown elsewhere, and a block's body may be. A block that
    // stands in plain text needs no such check, since it is followed from plain text below.
    if (body && (kind !== 'block' || !states.every(isText))) this.fromText(body.body, at, `this ${kind}`);
    if (otherwise) this.fromText(otherwise.body, at, 'the catch of this defer');
    if (kind === 'defer') this.statesAtDefers.set(call, states);
    if (CALL_KINDS[kind].prints === 'elsewhere') return states;
    const replaced = page.part(states, at, kind === 'defer' ? 'section' : kind);
    if (kind !== 'block' || !body) return replaced;
    const own = this.body(body.body, states, at, 'this block');
    if (isSamePlace(states, own)) return page.join(at, 'this block', replaced, own);
    page.report(at, 'this block must end where it starts, since another may take its place. Close what it opens');
    return replaced;
  }

  /** Follows a call such as `each`, which runs its callbacks in place, any number of times. */
  private callbacks(node: CallExpression, bodies: readonly FunctionNode[], states: States): States {
    const holdsBody = (child: AnyNode): boolean =>
      bodies.some(({ start }) => start >= child.start && start < child.end);
    this.code(
      childrenOf(node).filter((child) => !holdsBody(child)),
      states,
      bodies.length === 0,
    );
    const [first, second] = bodies;
    const follow = ({ body }: FunctionNode, start: States): States =>
      this.body(body, start, node.start, "this loop's body");
    if (!first) return states;
    if (this.analysis.calls.get(node)?.otherwise) {
      const after = this.loop(node, states, [], (start) => follow(first, start));
      return this.page.join(node.start, 'these branches', after, follow(second!, states));
    }
    return this.loop(node, states, [], (start) => bodies.flatMap((body) => follow(body, start)));
  }

  private loop(node: AnyNode, before: States, labels: readonly string[], follow: (start: States) => States): States {
    const { page } = this;
    const followed = this.followed.get(node) ?? new Set();
    this.followed.set(node, followed);
    const ends: States[] = [];
    for (let states = before; ;) {
      // Only new states are followed. The others have been passed on to the code after the loop already.
      const start = states.filter((state) => !followed.has(keyOf(state)));
      if (start.length === 0) break;
      for (const state of start) followed.add(keyOf(state));
      const [after, { breaks, continues }] = this.within('loop', labels, () => follow(start));
      ends.push(start, ...breaks);
      states = after.concat(...continues);
      const other = states.find((state) => regionOf(state) !== regionOf(start[0]!));
      if (!other && followed.size <= MAX_STATES) continue;
      const where = other
        ? `starts in ${regionOf(start[0]!)} and ends in ${regionOf(other)}`
        : 'leaves the page in another place at each turn';
      page.report(node.start, `this loop's body ${where}. Close what it opens`);
      return before;
    }
    return page.join(node.start, 'this loop', ...ends);
  }

  private switch(node: SwitchStatement, before: States): States {
    const { page } = this;
    this.code([node.discriminant, ...node.cases.flatMap(({ test }) => test ?? [])], before);
    const [after, { breaks }] = this.within('switch', [], () =>
      node.cases.reduce<States>(
        (above, { consequent, start }) => this.list(consequent, page.join(start, 'the case before', before, above)),
        [],
      ),
    );
    return page.join(
      node.start,
      'these branches',
      after,
      ...breaks,
      node.cases.every(({ test }) => test) ? before : [],
    );
  }

  private try({ block, handler, finalizer, start }: TryStatement, before: States): States {
    const { page, thrown: outer } = this;
    const thrown: States[] = (this.thrown = [before]);
    const tried = this.statement(block, before);
    const caught = handler ? page.join(start, 'this try', ...thrown) : [];
    if (!finalizer) this.thrown = outer;
    const after = page.join(start, 'this try', tried, this.statement(handler?.body, caught));
    this.thrown = outer;
    outer?.push(...thrown);
    if (!finalizer) return after;
    // A `finally` also runs on the way out of a `break` or a `return`, and those states are not followed through it. So
    // it must leave every state as it is.
    const entered = page.join(start, 'this try', after, ...thrown);
    const keys = new Set(entered.map(keyOf));
    if (this.statement(finalizer, entered).some((state) => !keys.has(keyOf(state))))
      page.report(finalizer.start, 'this finally must leave the page as it finds it. Close what it opens');
    return after;
  }

  /**
   * Checks code whose flow is not followed, such as a condition. Whatever such code prints was escaped for plain text,
   * so it is a problem if the code may print anywhere else. `isValue` says that the code works out a tag's value. What
   * is printed meanwhile is dropped and does no harm, unless an async function prints it.
   */
  private code(nodes: readonly AnyNode[], states: States, isStatement = false, isValue = false): void {
    const { printers } = this;
    if (printers.printing.size === 0 || states.every(isText)) return;
    const mayPrint = (node: AnyNode): boolean =>
      printers.printing.has(node) ||
      ((!isValue || printers.hasAsync) && mayRunLoose(node, isStatement, printers, this.analysis));
    const node = nodes.find(mayPrint);
    if (!node) return;
    const problem = `this code may print, and stands in ${regionOf(states[0]!)}. Move the whole element into the function`;
    this.page.report(node.start, problem);
  }
}

function isInCodeElement({ mode, language, isLost }: State): boolean {
  return mode === 'raw' && language !== 'plain' && !isLost;
}

/** Whether each state in `after` is in the same element or attribute as some state in `before`. */
function isSamePlace(before: States, after: States): boolean {
  return after.every((state) =>
    before.some((other) => regionOf(other) === regionOf(state) && other.attribute === state.attribute),
  );
}
