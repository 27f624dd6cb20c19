// Which frame a template needs. A frame is the runtime's object that holds a template's output and blocks while it
// composes. A template that only writes text, values and includes has none, and writes to `$$out`.
import type { Analysis } from '../analyze/analyze.js';
import { isNamedBlock, type KnownCall } from '../analyze/calls.js';

/**
 * Whether a template writes to a string of its own, and not to the render's output. It must if it can observe its
 * output. It also does if it calls a helper in a way that only a `TextFrame` supports: with unusual arguments, or while
 * `$data` may change.
 */
export function writesOwnText(analysis: Analysis): boolean {
  const { canObserveOutput, strands, scopes } = analysis;
  if (canObserveOutput || strands.forks.size > 0) return true;
  const calls = helperCallsOf(analysis);
  const changesData = (): boolean =>
    scopes.declared.has('$data') || scopes.references.some(({ node, isWrite }) => isWrite && node.name === '$data');
  return calls.length > 0 && (!calls.every(hasUsualArguments) || changesData());
}

export function needsFrame(analysis: Analysis, hasOwnText: boolean): boolean {
  if (hasOwnText)
    return (
      analysis.strands.forks.size > 0 || [...analysis.variables.values()].some(({ source }) => source === 'helper')
    );
  // An include may leave holes, such as a stack's, in an attribute that is held back. Only a frame's capture can take
  // those out of the output again.
  const holds = Boolean(analysis.contexts?.holds.size);
  return helperCallsOf(analysis).some(({ kind }) => holds || kind !== 'include');
}

/**
 * The calls of helpers. It is only valid for a template that cannot observe its output, where every mention of a helper
 * is a call.
 */
function helperCallsOf({ variables, calls }: Analysis): KnownCall[] {
  return [...variables.values()].flatMap(({ source, references }) =>
    source === 'helper' ? references.map(({ parent }) => calls.get(parent!.node)!) : [],
  );
}

function hasUsualArguments(call: KnownCall): boolean {
  const args = call.site.node.arguments;
  if (call.kind === 'block') return isNamedBlock(call);
  return (
    call.kind !== 'include' ||
    (args.length > 0 && args.length <= 2 && args.every(({ type }) => type !== 'SpreadElement'))
  );
}
