// Output that a template writes, and that does not reach the page as its author thinks.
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
    for (const use of [around, ...(byName.get(holder) ?? [])]) {
      if (isCalled(use)) writers.add(use);
      if (!isGivenToOthers(use, analysis) || reported.has(use.node.start)) continue;
      reported.add(use.node.start);
      const message =
        'this function prints into the template that declares it, so where another template calls it, its output is misplaced or lost. Make it a template of its own, and include that';
      yield { code: 'dropped-output', message, offset: offsetOf(use.node.start) };
    }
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

/** Whether a function is put into `$data`, or into the object that a tag passes to another template. */
function isGivenToOthers(site: Site, { calls }: Analysis): boolean {
  const { node, parent } = wholeOperand(site);
  const user = parent!.node;
  if (user.type === 'AssignmentExpression')
    return user.right === node && user.left.type === 'MemberExpression' && isIdentifier(user.left.object, '$data');
  const call = user.type === 'Property' ? parent!.parent!.parent : undefined;
  return call !== undefined && traitsOf(calls.get(call.node))?.names === 'template';
}

/**
 * `include` prints, and also gives its HTML. So `<% var html = include('a') %>{{@html}}` prints it twice, as in 1.5.6.
 * Where the template's own output is dropped, as outside the blocks of a page with a layout, that does no harm.
 */
export function* doubledIncludes(analysis: Analysis, alwaysExtends: boolean): Generator<Warning> {
  const { calls, callbacks, offsetOf } = analysis;
  const runsInPlace = ({ site, parent }: Closure): boolean =>
    !site || (callbacks.has(site.node) && runsInPlace(parent!));
  for (const { kind, isSilent, site } of calls.values()) {
    const user = site.parent!.node;
    const isKept = user.type === 'VariableDeclarator' || calls.get(user)?.kind === 'print';
    if (kind !== 'include' || isSilent || !isKept || !runsInPlace(site.scope.closure)) continue;
    if (alwaysExtends && isOutsideBlocks(site.scope.closure, analysis)) continue;
    const message =
      "include prints here, and also gives its HTML, which is then printed again. Write {{include 'name'}} where it is to be shown";
    yield { code: 'doubled-include', message, offset: offsetOf(site.node.start) };
  }
}

/** A block before `extend` is printed as in a page without a layout, and that output is then dropped. */
export function* blocksBeforeExtend(analysis: Analysis): Generator<Warning> {
  const calls = [...analysis.calls.values()];
  const extendsAt = Math.min(...calls.filter(({ kind }) => kind === 'extend').map(({ site }) => site.node.start));
  for (const { kind, site } of calls) {
    if (kind !== 'block' || site.node.end > extendsAt || !isOutsideBlocks(site.scope.closure, analysis)) continue;
    const message = 'this block stands before extend, so the layout never gets it. Move extend to the top';
    yield { code: 'dropped-output', message, offset: analysis.offsetOf(site.node.start) };
  }
}

/**
 * In a template that always extends a layout, finds output outside the blocks, which is never shown. It gives one
 * warning for each stretch between two blocks.
 */
export function* droppedOutput(analysis: Analysis): Generator<Warning> {
  const { scopes, meanings, calls, draft, offsetOf } = analysis;
  let [isReported, isInComment] = [false, false];
  for (const { node, parent, scope } of scopes.references) {
    if (!isOutsideBlocks(scope.closure, analysis)) continue;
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

function isOutsideBlocks({ site, parent }: Closure, analysis: Analysis): boolean {
  return !site || (traitsOf(analysis.callbacks.get(site.node))?.body === 'loop' && isOutsideBlocks(parent!, analysis));
}

/**
 * Blanks the text whose loss needs no warning: HTML comments, which often name the file, and the front matter that a
 * site generator reads.
 */
function withoutHeaders(text: string): string {
  return text.replace(/^---\r?\n[^]*?\n---|<!--[^]*?(?:-->|$)/g, (header) => ' '.repeat(header.length));
}
