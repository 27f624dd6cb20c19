// The compiler's second phase, which finds out what the draft's names and calls mean. scopes.ts ties each reference to
// its declaration. A name that has none becomes a `Variable`, which comes from the data, the imports or the helpers
// (`include`, `block` and the like). calls.ts then finds the calls that are certain to be a helper's, a loop's or a
// filter's. On that base each other file answers one question, such as whether the template can observe its output. No
// pass changes acorn's tree: the answers are maps and sets of its nodes, gathered in one `Analysis`, which contexts/,
// generate/ and warnings/ read.
import { SourceError, type Token } from '@onca/parser';
import type { AnyNode, Program } from 'acorn';
import { findContexts, type Contexts } from '../contexts/contexts.js';
import { ATTRS, CATCH, createDraft, ELSE, FILTERS, OUT, SILENT_INCLUDE, TEXT, type Draft } from '../draft/draft.js';
import { sourceOffsets } from '../draft/offsets.js';
import { NO_MODULE, parseDraft, reservedWord, tooDeep, UNFINISHED } from '../draft/parse-draft.js';
import { builtInSource } from './call-kinds.js';
import { findCalls, isComposing, type KnownCall } from './calls.js';
import { findComposition, type Composition } from './composition.js';
import { canObserveOutput } from './effects.js';
import { letGlobalsThrough, mayBeGlobal } from './globals.js';
import { buildScopes, type Closure, type Reference, type Scopes } from './scopes.js';
import { findStrands, type Strands } from './strands.js';
import { findVerbatim } from './verbatim.js';
import { applyWith } from './with.js';

export interface AnalyzeOptions {
  escape: boolean | 'context';
  /** For escaping by context: more schemes to allow, and more attributes that hold scripts. */
  urlSchemes?: readonly string[];
  scriptAttributes?: readonly string[];
  /** For escaping by context: what a script's URL may start with. */
  scriptSources?: readonly string[];
  /** For escaping by context: the template's name, whose extension may say that it is not HTML. */
  filename?: string | null;
  /** Whether generated code reports the values that an escaper replaces, and variables that are undefined. */
  debug?: boolean;
  strict: boolean;
  /** Names to leave undeclared, so that they mean the global. */
  ignore: readonly string[];
  /** The names in `imports`. */
  importNames: ReadonlySet<string>;
  /** Names that are read from the page's data where the template's own has none. By default there are none. */
  shared?: readonly string[];
}

/** A name that the template uses without declaring it, or declares with a top-level `var`. */
export interface Variable {
  source: 'data' | 'import' | 'helper' | '$imports';
  /** The offset in the draft where the name first appears. */
  start: number;
  references: Reference[];
  /**
   * Whether the template neither declares the name nor assigns to it. Only then is `include`, say, certain to be the
   * helper.
   */
  isStable: boolean;
  /** Whether the variable itself holds the global of its name where the data has no value. See `letGlobalsThrough`. */
  fallsBack: boolean;
}

/**
 * All that the generator and the warnings need to know of a template. Offsets are in the draft, unless a field says
 * otherwise.
 */
export interface Analysis {
  options: AnalyzeOptions;
  draft: Draft;
  program: Program;
  /** From an offset in the draft to one in the template. */
  offsetOf: (offset: number) => number;
  scopes: Scopes;
  variables: Map<string, Variable>;
  /**
   * The identifiers that are more than a plain variable:
   * - `text`, `out`, `filters`: the draft's `$$text`, `$$out` and `$$filters`.
   * - `global`: the data's value, or else the global of that name, as `Math` in `Math.max(a, b)`.
   * - `field`: only the data's value, although the name's variable `fallsBack` to the global.
   * - `method`: a function of the data that is called with the data as `this`.
   * - `break`, `continue`: the `$$break` and `$$continue` that the tags of those names return.
   * - `loop`: a `$loop` within `each`.
   */
  meanings: Map<AnyNode, 'text' | 'out' | 'filters' | 'global' | 'field' | 'method' | 'break' | 'continue' | 'loop'>;
  calls: Map<AnyNode, KnownCall>;
  /** The known calls that have a body, such as `each` and `block`, by the function that is that body. */
  callbacks: Map<AnyNode, KnownCall>;
  composition: Composition;
  strands: Strands;
  /**
   * The functions that are kept as written, since the template may print their source. Each has the references within
   * it.
   */
  verbatim: Map<AnyNode, Reference[]>;
  /** Whether `$data` is a copy, because a rule asks for that and the template could write to it. */
  copiesData: boolean;
  /** The offset in the template of the first `await` that only the async form can run. */
  awaitOffset: number | undefined;
  /**
   * Whether the template could tell how its output is put together. If so, the generated code must write it piece by
   * piece, just as the draft does.
   */
  canObserveOutput: boolean;
  /** Only under `escape: 'context'`. */
  contexts: Contexts | undefined;
  /** Where each `attrs` tag stands, by its call. */
  attrsPlaces: Contexts['attrsPlaces'] | undefined;
}

/** The part of an `Analysis` that is complete once names and calls are resolved. The other passes start from it. */
export type BaseAnalysis = Pick<
  Analysis,
  'options' | 'draft' | 'program' | 'offsetOf' | 'scopes' | 'variables' | 'meanings' | 'calls' | 'callbacks'
>;

export function analyze(tokens: readonly Token[], options: AnalyzeOptions): Analysis {
  const draft = createDraft(tokens, Boolean(options.escape));
  const offsetOf = sourceOffsets(draft);
  const program = parseDraft(draft, offsetOf);
  const scopes = guardDepth(() => buildScopes(program));
  const { variables, meanings } = classifyNames(scopes, options, offsetOf);
  const { calls, callbacks } = findCalls(scopes, variables);
  // Fields are added with `Object.assign`, since Node 20 is slow to add fields to an object that starts with a spread.
  const base = { options, draft, program, offsetOf, scopes, variables, meanings, calls, callbacks };
  const composition = findComposition(base);
  const strands = findStrands(base);
  const verbatim = findVerbatim(base, strands);
  letGlobalsThrough(verbatim, base);
  const analysis: Analysis = Object.assign(base, {
    composition,
    strands,
    verbatim,
    copiesData: applyWith(base),
    awaitOffset: checkSyntax(base, strands),
    canObserveOutput: canObserveOutput(base),
    contexts: undefined,
    attrsPlaces: undefined,
  });
  if (options.escape === 'context') analysis.contexts = checkContexts(analysis);
  // `attrs` escapes by context whatever the option says, so it must know its element.
  if ([...calls.values()].some(({ kind }) => kind === 'attrs'))
    analysis.attrsPlaces = (analysis.contexts ?? guardDepth(() => findContexts(analysis))).attrsPlaces;
  return analysis;
}

function checkContexts(analysis: Analysis): Contexts {
  const contexts = guardDepth(() => findContexts(analysis));
  const problem = contexts.problems.at(0);
  if (problem) throw new SourceError('unsafe-context', problem.message, problem.offset);
  return contexts;
}

/**
 * Runs a recursive pass, and turns a stack overflow into a template error. Code that acorn has parsed can still cause
 * one: acorn reads `a + b + …` in a loop, but the tree is as deep as the chain is long.
 */
export function guardDepth<Result>(pass: () => Result): Result {
  try {
    return pass();
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
}

function classifyNames(
  { root, references }: Scopes,
  options: AnalyzeOptions,
  offsetOf: Analysis['offsetOf'],
): Pick<Analysis, 'variables' | 'meanings'> {
  const variables: Analysis['variables'] = new Map();
  const meanings: Analysis['meanings'] = new Map();

  const variableOf = (name: string, start: number): Variable | undefined => {
    let variable = variables.get(name);
    const source = variable?.source ?? sourceOf(name, options);
    if (source && !variable)
      variables.set(name, (variable = { source, start, references: [], isStable: true, fallsBack: false }));
    return variable;
  };

  for (const reference of references) {
    const { node, binding, isWrite } = reference;
    const { name } = node;
    if (binding && (binding.kind !== 'var' || binding.closure !== root.closure)) continue;
    if (name === 'arguments' || name === 'eval')
      throw new SourceError('syntax', reservedWord(name), offsetOf(node.start));
    if (name === TEXT && !canHoldText(reference)) {
      throw new SourceError('syntax', UNFINISHED, offsetOf(node.start - 1));
    }
    if (name === TEXT) meanings.set(node, 'text');
    else if (name === OUT) meanings.set(node, 'out');
    else if (name === FILTERS) meanings.set(node, 'filters');
    else if (name === '$$break' || name === '$$continue') meanings.set(node, name === '$$break' ? 'break' : 'continue');
    else if (name !== 'undefined' || isWrite) {
      const variable = variableOf(name, node.start);
      if (!variable) continue;
      variable.references.push(reference);
      variable.isStable &&= !isWrite && !binding;
      if (variable.source === 'data' && mayBeGlobal(reference)) meanings.set(node, 'global');
    }
  }
  return { variables, meanings };
}

/**
 * `$$text` becomes the assignment `$$out += '…'`, so it can only stand where an assignment can. `<% var a = %>text` is
 * valid, and `<% a + %>text` is not.
 */
function canHoldText({ parent }: Reference): boolean {
  return /^(?:ExpressionStatement|VariableDeclarator|(?:Assignment|Sequence|Conditional|ArrowFunction)Expression)$/.test(
    parent!.node.type,
  );
}

function sourceOf(name: string, { ignore, importNames }: AnalyzeOptions): Variable['source'] | undefined {
  if (name === '$data' || name === ELSE || name === CATCH || name === ATTRS) return undefined;
  if (name === '$imports') return name;
  if (name === SILENT_INCLUDE || (name.startsWith('$$') && isComposing(name.slice(2)))) return 'helper';
  const builtIn = builtInSource(name);
  // `ignore` leaves a name to the global. No global stands behind a helper, so ignoring a helper frees its name for
  // data.
  if (builtIn) return builtIn === 'helper' && ignore.includes(name) ? 'data' : builtIn;
  if (ignore.includes(name)) return undefined;
  return importNames.has(name) ? 'import' : 'data';
}

/**
 * Refuses `import.meta` and a misplaced `await`, which acorn lets through. Returns the template's offset of the first
 * `await` that needs the async form.
 */
function checkSyntax(
  { scopes, callbacks, offsetOf }: Pick<Analysis, 'scopes' | 'callbacks' | 'offsetOf'>,
  strands: Strands,
): number | undefined {
  let awaitOffset = strands.firstLate === undefined ? undefined : offsetOf(strands.firstLate);
  for (const { node, scope } of scopes.notable) {
    if (node.type === 'TryStatement' || node.type === 'ReturnStatement') continue;
    const offset = offsetOf(node.start);
    if (node.type !== 'AwaitExpression' && node.type !== 'ForOfStatement') {
      throw new SourceError('syntax', NO_MODULE, offset);
    }
    const around = scope.closure.site?.node;
    if (around && !callbacks.has(around) && !strands.forks.has(around)) {
      if (isAsyncFunction(scope.closure)) continue;
      const reason = 'await stands in a function that is not async: make it async and await its call';
      throw new SourceError('syntax', reason, offset);
    }
    awaitOffset ??= offset;
  }
  return awaitOffset;
}

function isAsyncFunction({ site }: Closure): boolean {
  return site !== undefined && Object.hasOwn(site.node, 'async') && (site.node as { async: boolean }).async;
}
