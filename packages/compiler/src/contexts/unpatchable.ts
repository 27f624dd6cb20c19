// The placeholders of `defer` that a browser cannot replace. It is advice for `onca check`.
import type { AnyNode } from 'acorn';
import { guardDepth, type Analysis } from '../analyze/analyze.js';
import type { KnownCall } from '../analyze/calls.js';
import type { Warning } from '../warnings/warning.js';
import { findContexts } from './contexts.js';
import { VOID } from './html-elements.js';
import { isText, regionOf, type State } from './state.js';

const TAG = /<!--[^]*?-->|<(\/?)([a-z][^\s/>]*)(?:"[^"]*"|'[^']*'|[^>])*?(\/?)>/gi;
const EMPTY_BODY = 'or leave the placeholder out, so that the stream waits there';

export function findUnpatchable(analysis: Analysis): Warning[] {
  const { statesAtDefers } = guardDepth(() => findContexts(analysis));
  return [...statesAtDefers].flatMap(([call, states]) => {
    const problem =
      hasPlaceholder(call, analysis) && (wrongPlace(call, states, analysis) ?? openElement(call, analysis));
    return problem
      ? { code: 'unpatchable-placeholder', message: problem, offset: analysis.offsetOf(call.site.node.start) }
      : [];
  });
}

function hasPlaceholder({ body }: KnownCall, { draft }: Analysis): boolean {
  return statementsOf(body!).some(({ start }) => /\S/.test(draft.texts.get(start) ?? 'a tag'));
}

function wrongPlace({ site }: KnownCall, states: readonly State[], analysis: Analysis): string | undefined {
  const state = states.find((one) => !isText(one) || one.foreign !== '' || one.outer !== '');
  if (state) {
    const place = isText(state) ? `a <${state.outer || /:(\w+)/.exec(state.foreign)![1]!}>` : regionOf(state);
    return `this placeholder stands in ${place}, where a browser cannot replace it. Defer the whole element, ${EMPTY_BODY}`;
  }
  const [, slash, name] = [...textIn(0, site.node.start, analysis).matchAll(TAG)].findLast((tag) => tag[2]) ?? [];
  const isInTable = /^(?:table|\/(?:caption|colgroup|thead|tbody|tfoot))$/i.test(`${slash ?? ''}${name ?? ''}`);
  return isInTable
    ? `this placeholder stands directly in a <table>, where a browser cannot replace it. Put a <tbody> around the tag, ${EMPTY_BODY}`
    : undefined;
}

/** Where branches or loops may open and close elements, nothing is said. */
function openElement({ body }: KnownCall, analysis: Analysis): string | undefined {
  const { start, end } = body!;
  const hasBranches = analysis.draft.spans.some(
    ({ token, start: at }) => at > start && at < end - 1 && token.type === 'tag' && !token.output,
  );
  const open: string[] = [];
  for (const [, slash, name, selfClosing] of hasBranches ? [] : textIn(start, end, analysis).matchAll(TAG)) {
    const element = name?.toLowerCase();
    if (
      element === undefined ||
      VOID.has(element) ||
      (selfClosing && open.concat(element).some((one) => one === 'svg' || one === 'math'))
    )
      continue;
    if (!slash) open.push(element);
    else if (open.includes(element)) open.length = open.lastIndexOf(element);
  }
  return open.length > 0
    ? `this placeholder leaves a <${open[0]!}> open, so a browser cannot tell where it ends. Close it`
    : undefined;
}

function textIn(start: number, end: number, { draft }: Analysis): string {
  return [...draft.texts].flatMap(([at, text]) => (at >= start && at < end ? text : [])).join('');
}

function statementsOf({ body }: NonNullable<KnownCall['body']>): AnyNode[] {
  return body.type === 'BlockStatement' ? body.body.filter(({ type }) => type !== 'EmptyStatement') : [];
}
