import type { Analysis } from '../analyze/analyze.js';
import { isNamedBlock } from '../analyze/calls.js';
import { isRepeated } from '../analyze/composition.js';
import type { Site } from '../analyze/scopes.js';
import { literalText } from '../ast.js';
import { tokensIn } from '../draft/offsets.js';
import type { Warning } from './warning.js';

/**
 * In a template that extends a layout, the first block of a name fills every later one, as in 1.5.6. An empty block
 * repeats the first on purpose, so only a block with other content gets a warning.
 */
export function* duplicateBlocks(analysis: Analysis): Generator<Warning> {
  const { calls, draft, offsetOf } = analysis;
  const firstContents = new Map<string, string>();
  const blocks = [...calls.values()].filter(isNamedBlock).sort((a, b) => a.site.node.start - b.site.node.start);
  for (const { site, body, values } of blocks) {
    const name = literalText(site.node.arguments[0]);
    if (name === undefined || values || isRepeated(site, analysis)) continue;
    const sources = tokensIn(draft, body!).map((token) => (token.type === 'text' ? token.text : token.source));
    const content = sources.join('').replace(/\s+/g, '');
    const first = firstContents.get(name);
    if (content === '' || content === first) continue;
    if (first === undefined && !isConditional(site)) firstContents.set(name, content);
    if (first === undefined) continue;
    const message = `an earlier block is named '${name}' too. In a template that extends a layout the first wins, so this content is never shown. Give this block another name`;
    yield { code: 'duplicate-block', message, offset: offsetOf(site.node.start) };
  }
}

function isConditional({ node, parent }: Site): boolean {
  return /^(?:If|Switch|Try)Statement$/.test(node.type) || (parent !== undefined && isConditional(parent));
}
