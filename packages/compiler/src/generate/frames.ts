// Which calls of a template need a frame.
import type { Analysis } from '../analyze/analyze.js';
import { isNamedBlock, isScopedSlot, type KnownCall } from '../analyze/calls.js';
import { bodiesAround } from '../analyze/composition.js';
import { literalText } from '../ast.js';
import type { Context, Form } from './context.js';

/** A template pays for a frame only if a call of a helper needs one. */
export function needsFrame(analysis: Analysis, form: Form, plain: ReadonlySet<KnownCall>): boolean {
  if (analysis.strands.forks.size > 0) return true;
  // In bytes a block is a range of the buffer, which only the frame can read.
  const isDirect = (call: KnownCall | undefined): boolean =>
    call !== undefined &&
    (isDirectInclude(analysis, call) || plain.has(call) || (form.output !== 'bytes' && isLoneBlock(analysis, call)));
  for (const { source, references } of analysis.variables.values()) {
    if (source === 'helper' && !references.every(({ parent }) => isDirect(analysis.calls.get(parent!.node))))
      return true;
  }
  return false;
}

/** Where a template cannot observe its output, nothing uses the value of an include, so it is one call that writes the output. */
export function isDirectInclude({ canObserveOutput, scopes }: Analysis, { kind, site }: KnownCall): boolean {
  if (kind !== 'include' || canObserveOutput || scopes.declared.has('$data')) return false;
  const args = site.node.arguments;
  return args.length > 0 && args.length <= 2 && args.every(({ type }) => type !== 'SpreadElement');
}

/**
 * The components, with their slots, whose bodies are gathered in variables of their own. That is valid where
 * nothing in the body writes to the frame, or can write once the body has ended, as a `forEach` callback might.
 */
export function findPlainComponents(analysis: Analysis, form: Form): Set<KnownCall> {
  const { calls, variables, scopes, composition, canObserveOutput } = analysis;
  const plain = new Set<KnownCall>();
  if (!variables.has('$$component') || form.output === 'bytes' || canObserveOutput || scopes.declared.has('$data'))
    return plain;
  const framed = new Set<KnownCall | undefined>();
  for (const call of calls.values()) {
    const { kind, site } = call;
    const isPlain =
      /^(?:component|filter|attrs|\$each|\$escape)$/.test(kind) ||
      (kind === 'slot'
        ? literalText(site.node.arguments[0]) !== undefined && !isScopedSlot(call)
        : isDirectInclude(analysis, call));
    if (!isPlain) for (const outer of bodiesAround(site, analysis)) framed.add(outer);
  }
  for (const call of calls.values()) {
    const component = call.kind === 'slot' ? composition.owners.get(call.site.node) : call;
    if (component?.kind === 'component' && !framed.has(component)) plain.add(call);
  }
  return plain;
}

/**
 * Whether, in bytes, the body and the slots of a component can stay where they were written until it has run.
 * A `forEach` callback might fill a slot at any later time, and an attribute that is held back is written anew, with any slot in it.
 */
export function keepsPartsInBuffer({ form, analysis }: Context): boolean {
  return form.output === 'bytes' && !analysis.hasForEach && !analysis.contexts?.holds.size;
}

/** A block with a name and a body, whose value nothing uses. */
function isLoneBlock({ canObserveOutput }: Analysis, call: KnownCall): boolean {
  return !canObserveOutput && isNamedBlock(call);
}
