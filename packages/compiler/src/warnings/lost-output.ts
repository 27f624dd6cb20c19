// Output that a template writes, and that never reaches the page.
import type { Analysis } from '../analyze/analyze.js';
import { CALL_KINDS, traitsOf } from '../analyze/call-kinds.js';
import { isAppend } from '../analyze/effects.js';
import { groupByName, holderOf, wholeOperand } from '../analyze/holders.js';
import type { Closure, Site } from '../analyze/scopes.js';
import { CALLS_BACK } from '../analyze/verbatim.js';
import { isIdentifier, memberName } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import type { Warning } from './warning.js';

/**
 * Finds a printing tag that calls a function which prints, as `{{row(item)}}` may. Whatever is printed while a tag
 * works out its value is dropped, as in 1.5.6.
 */
export function* outputLostInValues(analysis: Analysis): Generator<Warning> {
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

  // A call of a function that prints is itself a place that prints, so the set grows while it is walked.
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

/** Whether a mention of a function calls it there: as in `row()`, `list.map(row)` or `{{row}}`. */
function isCalled(site: Site): boolean {
  const { node, parent } = wholeOperand(site);
  const call = parent!.node;
  if (call.type !== 'CallExpression') return false;
  return call.callee === node || CALLS_BACK.test(memberName(call.callee) ?? '') || isIdentifier(call.callee, '$escape');
}

/**
 * In a template that always extends a layout, finds output outside the blocks, which is never shown. It gives one
 * warning for each stretch between two blocks.
 */
export function* droppedOutput(analysis: Analysis): Generator<Warning> {
  const { scopes, meanings, calls, callbacks, draft, offsetOf } = analysis;
  const isOutside = ({ site, parent }: Closure): boolean =>
    !site || (traitsOf(callbacks.get(site.node))?.body === 'loop' && isOutside(parent!));
  let [isReported, isInComment] = [false, false];
  for (const { node, parent, scope } of scopes.references) {
    if (!isOutside(scope.closure)) continue;
    const call = calls.get(parent!.node);
    if (call?.kind === 'block') isReported = false;
    let offset: number | undefined;
    if (meanings.get(node) === 'text') {
      const { token } = spanAt(draft.spans, node.start)!;
      const text: string = (isInComment ? '<!--' : '') + (token.type === 'text' ? token.text : '');
      const index = withoutHeaders(text).search(/\S/);
      if (index >= 0) offset = token.end - text.length + index;
      isInComment = text.lastIndexOf('<!--') > text.lastIndexOf('-->');
    } else if (isInComment) {
      continue;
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

/**
 * Blanks the text whose loss needs no warning: HTML comments, which often name the file, and the front matter that a
 * site generator reads.
 */
function withoutHeaders(text: string): string {
  return text.replace(/^---\r?\n[^]*?\n---|<!--[^]*?(?:-->|$)/g, (header) => ' '.repeat(header.length));
}
