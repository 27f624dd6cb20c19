// Finds the placeholders of `defer` that a browser could not replace later, as far as one template shows. A stream has
// to wait at such a placeholder.
import { MarkupReader } from '@onca/runtime/internal';
import type { AnyNode } from 'acorn';
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import type { KnownCall } from '../analyze/calls.js';
import type { Warning } from '../warnings/warning.js';
import { findContexts } from './contexts.js';
import { isText, regionOf, type State } from './state.js';

export function findUnpatchable(analysis: Analysis): Warning[] {
  const { statesAtDefers } = guardDepth(() => findContexts(analysis));
  return [...statesAtDefers].flatMap(([call, states]) => {
    const problem = hasPlaceholder(call, analysis) && (wrongContext(states) ?? wrongMarkup(call, analysis));
    if (!problem) return [];
    const message = `this placeholder ${problem}, so a browser could not replace it, and a stream waits there. ${remedyFor(problem)}`;
    return { code: 'unpatchable-placeholder', message, offset: analysis.offsetOf(call.site.node.start) };
  });
}

function hasPlaceholder({ body }: KnownCall, { draft }: Analysis): boolean {
  return statementsOf(body!).some(({ start }) => /\S/.test(draft.texts.get(start) ?? 'a tag'));
}

function wrongContext(states: readonly State[]): string | undefined {
  const state = states.find((one) => !isText(one) || one.foreign !== '' || one.outer !== '');
  if (!state) return undefined;
  return `stands in ${isText(state) ? `a <${state.outer || /:(\w+)/.exec(state.foreign)![1]!}>` : regionOf(state)}`;
}

/**
 * Why the placeholder's markup cannot stand where it does. A placeholder with branches or loops is not judged, since
 * those may open and close elements.
 */
function wrongMarkup({ site, body }: KnownCall, analysis: Analysis): string | undefined {
  const { start, end } = body!;
  const hasBranches = analysis.draft.spans.some(
    ({ token, start: at }) => at > start && at < end - 1 && token.type === 'tag' && !token.output,
  );
  if (hasBranches) return undefined;
  // The template may be shown anywhere in a page's body.
  const reader = new MarkupReader('body');
  reader.read(textIn(0, site.node.start, analysis));
  const fit = reader.fitOf(textIn(start, end, analysis));
  return fit.kind === 'misplaced' ? fit.problem : undefined;
}

function remedyFor(problem: string): string {
  if (problem.startsWith('leaves')) return 'Close it';
  if (problem.endsWith('<table>')) return 'Put a <tbody> around the tag, or leave the placeholder out';
  if (problem.startsWith('stands')) return 'Defer the whole element, or leave the placeholder out';
  return 'Give it markup that may stand there, or leave it out';
}

function textIn(start: number, end: number, { draft }: Analysis): string {
  return [...draft.texts].flatMap(([at, text]) => (at >= start && at < end ? text : [])).join('');
}

function statementsOf({ body }: NonNullable<KnownCall['body']>): AnyNode[] {
  return body.type === 'BlockStatement' ? body.body.filter(({ type }) => type !== 'EmptyStatement') : [];
}
