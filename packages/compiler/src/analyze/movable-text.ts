// The parts of a template whose output may be shown somewhere else than where it is written.
import type { Token } from '@onca/parser';
import { memberName } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import { analyze, type Analysis } from './analyze.js';
import { CALL_KINDS } from './call-kinds.js';
import type { Site } from './scopes.js';

/** Offsets in the template, from the end of the opening tag to the start of the closing tag. */
export interface MovableText {
  start: number;
  end: number;
}

const LOOP_METHOD = /^(?:forEach|each|forOwn|forIn|times|map|flatMap)$/;

/**
 * Finds the bodies of components, slots and pushes, the functions that print, and the blocks, any of which a layout or
 * a fragment may show. Outer texts come before those within them. It throws if the template does not compile.
 */
export function findMovableTexts(tokens: readonly Token[], ignore: readonly string[]): MovableText[] {
  if (!tokens.some(mayOpenMovableText)) return [];
  const analysis = analyze(tokens, { escape: true, strict: false, ignore, importNames: new Set() });
  const { spans } = analysis.draft;
  const texts: MovableText[] = [];
  for (const [node, { site }] of analysis.scopes.closures) {
    const [opener, closer] = [spanAt(spans, node.start)!.token, spanAt(spans, node.end - 1)!.token];
    if (opener !== closer && !printsInPlace(site!, analysis)) texts.push({ start: opener.end, end: closer.start });
  }
  return texts.sort((a, b) => a.start - b.start || b.end - a.end);
}

function mayOpenMovableText(token: Token): boolean {
  if (token.type !== 'tag' || !token.code.includes('{')) return false;
  return !token.block || (token.block.name !== 'each' && token.code.includes('function'));
}

function printsInPlace({ node, parent }: Site, { callbacks }: Analysis): boolean {
  const call = callbacks.get(node);
  if (call) return CALL_KINDS[call.kind].body === 'loop';
  return parent!.node.type === 'CallExpression' && LOOP_METHOD.test(memberName(parent!.node.callee) ?? '');
}
