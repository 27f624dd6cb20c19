import { isIdentifier, memberName } from '../ast.js';
import { findUnpatchable } from '../contexts/unpatchable.js';
import { spanAt } from '../draft/offsets.js';
import type { Analysis } from './analyze.js';
import { CALL_KINDS, traitsOf } from './call-kinds.js';
import { isAppend } from './effects.js';
import { groupByName, holderOf, wholeOperand } from './holders.js';
import type { Binding, Closure, Site } from './scopes.js';
import { CALLS_BACK } from './verbatim.js';

/** Something that renders, but hardly as its author meant. */
export interface Warning {
  code: 'outdated-syntax' | 'set-in-each' | 'dropped-output' | 'unknown-closer' | 'unpatchable-placeholder';
  message: string;
  offset: number;
}

export function findWarnings(analysis: Analysis, alwaysExtends: boolean): Warning[] {
  const warnings = [
    ...outdatedSyntax(analysis),
    ...unknownClosers(analysis),
    ...setsInEach(analysis),
    ...(analysis.variables.has('$$defer') ? findUnpatchable(analysis) : []),
    ...outputLostInValues(analysis),
    ...(alwaysExtends ? droppedOutput(analysis) : []),
  ];
  return warnings.sort((a, b) => a.offset - b.offset);
}

function* outdatedSyntax({ draft }: Analysis): Generator<Warning> {
  for (const { modern, start } of draft.tags) {
    if (modern === undefined) continue;
    yield { code: 'outdated-syntax', message: `this is art-template 3 syntax: write ${modern}`, offset: start };
  }
}

/** A closer of no known block prints the value of its name, as it always has. */
function* unknownClosers({ draft }: Analysis): Generator<Warning> {
  for (const { source, code, output, delimiters, start } of draft.tags) {
    if (!output || !delimiters || !/^[@#]?[ \t]*\/(?![/*])/.test(source.slice(delimiters.open.length))) continue;
    if (code.startsWith('/')) continue;
    const message = `${source} closes nothing here, and prints the value of '${code}'. Remove it, or name the block that is open`;
    yield { code: 'unknown-closer', message, offset: start };
  }
}

/** What a function writes while a tag works out its value is dropped, as in 1.5.6. */
function* outputLostInValues(analysis: Analysis): Generator<Warning> {
  const { scopes, meanings, calls, callbacks, offsetOf } = analysis;
  if (scopes.closures.size === callbacks.size) return;
  const byName = groupByName(scopes.references);
  const writesOutput = (site: Site): boolean => {
    const call = calls.get(site.parent!.node);
    const isStatement = call?.isStatement === true && call.site.node.callee === site.node && !call.isSilent;
    return (
      /^(?:text|out)$/.test(meanings.get(site.node) ?? '') || (isStatement && CALL_KINDS[call.kind].prints === 'here')
    );
  };

  // From each write outwards to the function around it, and on to where that is called.
  const writers = new Set<Site>(scopes.references.filter(writesOutput));
  const reported = new Set<number>();
  for (const writer of writers) {
    let site = writer;
    for (
      ;
      site.parent && !(scopes.closures.has(site.parent.node) && !callbacks.has(site.parent.node));
      site = site.parent
    ) {
      const { node } = site.parent;
      if (traitsOf(callbacks.get(node))?.prints === 'elsewhere') break;
      if (!isAppend(node, analysis) || node.right !== site.node || reported.has(node.start)) continue;
      if (writesOutput(writer) || calls.get(site.node)?.kind === 'block') continue;
      reported.add(node.start);
      const message =
        'this tag calls a function that prints, and what that prints is lost. Call it in a statement of its own, as in <% row(item) %>';
      yield { code: 'dropped-output', message, offset: offsetOf(node.start) };
    }
    const around = site.parent;
    if (!around || callbacks.has(around.node)) continue;
    const holder = holderOf(around) ?? '';
    for (const use of [around, ...(byName.get(holder) ?? [])]) if (isCalled(use)) writers.add(use);
    byName.delete(holder);
  }
}

/** Whether a function is called where it stands: by name, by a method such as `map`, or by being printed. */
function isCalled(site: Site): boolean {
  const { node, parent } = wholeOperand(site);
  const call = parent!.node;
  if (call.type !== 'CallExpression') return false;
  return call.callee === node || CALLS_BACK.test(memberName(call.callee) ?? '') || isIdentifier(call.callee, '$escape');
}

function* setsInEach({ scopes, callbacks, offsetOf }: Analysis): Generator<Warning> {
  const seen = new Set<Binding>();
  for (const { node, binding, scope, isWrite } of scopes.references) {
    const declarator = binding?.declarator;
    if (!declarator || seen.has(binding) || (!isWrite && node.start < declarator.start)) continue;
    seen.add(binding);
    const { closure } = binding;
    const readsItself = scope.closure === closure && node.start > declarator.start && node.end <= declarator.end;
    if (!readsItself || !closure.site || callbacks.get(closure.site.node)?.kind !== '$each') continue;
    const { name } = node;
    const message = `this makes a new '${name}' for each item, which starts as undefined. To change the outer one, write <% ${name} = … %>`;
    yield { code: 'set-in-each', message, offset: offsetOf(declarator.start) };
  }
}

/** One warning for each stretch of output between blocks. */
function* droppedOutput(analysis: Analysis): Generator<Warning> {
  const { scopes, meanings, calls, callbacks, draft, offsetOf } = analysis;
  const isOutside = ({ site, parent }: Closure): boolean =>
    !site || (traitsOf(callbacks.get(site.node))?.body === 'loop' && isOutside(parent!));
  let isReported = false;
  for (const { node, parent, scope } of scopes.references) {
    if (!isOutside(scope.closure)) continue;
    const call = calls.get(parent!.node);
    if (call?.kind === 'block') isReported = false;
    let offset: number | undefined;
    if (meanings.get(node) === 'text') {
      const { token } = spanAt(draft.spans, node.start)!;
      // A comment that names the file is a common header, and no loss.
      const index = token.type === 'text' ? withoutComments(token.text).search(/\S/) : -1;
      if (index >= 0) offset = token.end - (token.type === 'text' ? token.text.length : 0) + index;
    } else if (isAppend(parent!.node, analysis) && meanings.get(node) === 'out') {
      if (calls.get(parent!.node.right)?.kind !== 'extend') offset = offsetOf(node.start);
    } else if (call?.isStatement && CALL_KINDS[call.kind].prints === 'here') {
      offset = offsetOf(node.start);
    }
    if (offset === undefined || isReported) continue;
    isReported = true;
    const message = 'this output is outside every block of a template that extends a layout, so it is never shown';
    yield { code: 'dropped-output', message, offset };
  }
}

function withoutComments(text: string): string {
  return text.replace(/<!--[^]*?(?:-->|$)/g, (comment) => ' '.repeat(comment.length));
}
