import { spanAt } from '../draft/offsets.js';
import type { Analysis } from './analyze.js';
import { isAppend } from './effects.js';
import type { Binding, Closure } from './scopes.js';

/** Something that renders, but hardly as its author meant. */
export interface Warning {
  code: 'outdated-syntax' | 'set-in-each' | 'dropped-output';
  message: string;
  offset: number;
}

export function findWarnings(analysis: Analysis, alwaysExtends: boolean): Warning[] {
  const warnings = [
    ...outdatedSyntax(analysis),
    ...setsInEach(analysis),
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
  const isOutside = ({ site, parent }: Closure): boolean => {
    const kind = site && callbacks.get(site.node)?.kind;
    return !site || ((kind === '$each' || kind === 'forEach') && isOutside(parent!));
  };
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
    } else if (call?.isStatement && /^(?:include|print|component|stack)$/.test(call.kind)) {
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
