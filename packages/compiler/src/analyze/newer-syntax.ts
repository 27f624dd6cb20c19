import type { AnyNode } from 'acorn';
import { childrenOf } from '../ast.js';
import type { Analysis } from './analyze.js';

/** Code that acorn accepts and an older JavaScript engine may refuse, with its offset in the template. */
export interface Sample {
  /** The body of an async function. */
  code: string;
  offset: number;
}

/**
 * Samples of the template's newer syntax. When the JavaScript engine refuses the generated code, its error has no
 * place, so the samples are compiled one by one to find the tag at fault.
 */
export function newerSyntaxOf({ program, draft, offsetOf }: Analysis): Sample[] {
  const samples: Sample[] = [];
  const pending: AnyNode[] = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const code = sampleOf(node, draft.code);
    if (code !== undefined) samples.push({ code, offset: offsetOf(node.start) });
    for (const child of childrenOf(node).toReversed()) pending.push(child);
  }
  return samples;
}

function sampleOf(node: AnyNode, draft: string): string | undefined {
  if (node.type === 'Literal' && draft[node.start] === '/') return draft.slice(node.start, node.end);
  if (node.type === 'VariableDeclaration' && node.kind.endsWith('using')) return `${node.kind} a = null`;
  return node.type === 'ImportExpression' && node.options ? "import('', {})" : undefined;
}
