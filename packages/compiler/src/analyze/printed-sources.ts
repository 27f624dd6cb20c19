// A bundler renames the variables of a precompiled module, so there the text of `function boot() { document.title… }`
// would no longer run in a page. Where a template plainly asks for a function's text, as in `'' + boot`, the generator
// therefore writes the author's text as a string.
import type { AnyNode } from 'acorn';
import { isIdentifier, literalText, memberName } from '../ast.js';
import type { Analysis } from './analyze.js';
import { isAppend } from './effects.js';
import { groupByName } from './holders.js';
import type { Site } from './scopes.js';

/** From each name that is only there to be turned into text, to the text of the function that it is certain to hold. */
export function findPrintedSources(analysis: Analysis): Map<AnyNode, string> {
  const { verbatim, scopes, draft } = analysis;
  const sources = new Map<AnyNode, string>();
  if (verbatim.size === 0) return sources;
  const byName = groupByName(scopes.references);
  const declared = [...scopes.closures.values()].flatMap(({ site }) => (site ? [{ site, name: nameOf(site) }] : []));
  for (const { site, name } of declared) {
    if (name === undefined || !verbatim.has(site.node)) continue;
    const references = byName.get(name) ?? [];
    const binding = site.scope.bindings?.get(name) ?? site.scope.parent?.bindings?.get(name);
    // A name that is declared or assigned a second time may hold something else.
    const givings = draft.code.split(new RegExp(`function\\s+${name}\\s*\\(|\\b${name}\\s*=(?![=>])`)).length - 1;
    if (!binding || givings !== 1 || references.some(({ isWrite }) => isWrite)) continue;
    for (const reference of references)
      if (reference.binding === binding && becomesText(reference, analysis))
        sources.set(reference.node, draft.code.slice(site.node.start, site.node.end));
  }
  return sources;
}

function nameOf({ node, parent }: Site): string | undefined {
  const { id } = (node.type === 'FunctionDeclaration' ? node : parent!.node) as { id?: AnyNode | null };
  return id?.type === 'Identifier' && /^\w+$/.test(id.name) ? id.name : undefined;
}

function becomesText({ node, parent }: Site, analysis: Analysis): boolean {
  const user = parent!.node;
  switch (user.type) {
    case 'BinaryExpression':
      return user.operator === '+' && [user.left, user.right].some((operand) => literalText(operand) !== undefined);
    case 'CallExpression':
      return isIdentifier(user.callee, 'String') && analysis.meanings.get(user.callee) === 'global';
    case 'MemberExpression': {
      const call = parent!.parent!.node;
      return memberName(user) === 'toString' && call.type === 'CallExpression' && call.callee === user;
    }
    case 'TemplateLiteral':
      return parent!.parent!.node.type !== 'TaggedTemplateExpression';
    default:
      return isAppend(user, analysis) && user.right === node;
  }
}
