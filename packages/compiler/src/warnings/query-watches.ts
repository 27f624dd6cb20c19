// The values that debug mode watches under `escape: 'context'`, since a query may encode too much of them or too little.
import type { ValueUse } from '@onca/runtime/internal';
import type { AnyNode, CallExpression } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import type { Site } from '../analyze/scopes.js';
import { choicesOf } from '../ast.js';
import { encodingOf, textBeside } from '../contexts/printed.js';
import { marksInUrl } from '../contexts/query-text.js';
import { VALUE } from '../contexts/url.js';

type Watch = [node: AnyNode, use: ValueUse];

export function* watchesInQueries(analysis: Analysis): Generator<Watch> {
  if (!analysis.contexts) return;
  for (const { kind, site } of analysis.calls.values()) if (kind === '$escape') yield* inTag(site, analysis);
  for (const join of new Set(analysis.scopes.references.map((site) => storedJoinAround(site, analysis)))) {
    if (!join || !/^['"`](?:[/?&.]|https?:)/.test(analysis.draft.code.slice(join.start, join.end))) continue;
    for (const [node, helper] of marksInUrl(join, (part) => encodingOf(part, analysis)))
      if (helper === 'queryValue') yield [node, 'unencoded'];
  }
}

function* inTag({ node, parent }: Site<CallExpression>, analysis: Analysis): Generator<Watch> {
  const escaper = analysis.contexts!.escapers.get(parent!.node.start);
  const [value] = node.arguments;
  if (!value || value.type === 'SpreadElement' || !escaper?.name.startsWith('a URL')) return;
  const isData = (choice: AnyNode): boolean =>
    !encodingOf(choice, analysis) && !escaper.marked.some(([marked]) => marked === choice);
  const before = textBeside(node.start, 'before', analysis);
  for (const choice of choicesOf(value).filter(isData)) {
    if (escaper.steps.includes('query')) {
      // `?page=2{{extra}}` is encoded, though it may be meant as further parameters.
      if (!before.endsWith('=')) yield [choice, 'query-part'];
      continue;
    }
    // The `q` of `{{base}}{{q}}` and `{{base + q}}` is not encoded, though `base` may end in `?q=`.
    const isJoin = choice.type === 'BinaryExpression' && choice.operator === '+';
    if (isJoin ? isData(choice.right) : before.endsWith(VALUE)) yield [isJoin ? choice.right : choice, 'after-url'];
  }
}

/** The `'/find?q=' + q` around `q`, if that goes into a variable or into an object that is not for `attrs`. */
function storedJoinAround(reference: Site, { calls }: Analysis): AnyNode | undefined {
  let site = reference;
  while (/^(?:(?:Binary|Member|Parenthesized)Expression|TemplateLiteral)$/.test(site.parent!.node.type))
    site = site.parent!;
  const user = site.parent!;
  const isInAttrs = ({ node, parent }: Site): boolean =>
    calls.get(node)?.kind === 'attrs' ||
    (parent !== undefined && !node.type.endsWith('Statement') && isInAttrs(parent));
  return user.node.type === 'VariableDeclarator' || (user.node.type === 'Property' && !isInAttrs(user))
    ? site.node
    : undefined;
}
