// What each kind of call is and may do. Tags become calls: `{{include 'a'}}` is `include('a')`, and `{{push 'a'}}` is
// `$$push('a', …)` with a function for its body. Code that treats several kinds alike asks this table, so that a new
// kind is described in one place. How a tag is written, and what arguments it takes, is in the parser's `TAGS`.
import type { Part } from '@onca/runtime/internal';

/**
 * The tags that the draft calls with `$$` before their names, as in `$$push(…)`, so that `push` stays free for data.
 */
export type Composing = 'component' | 'slot' | 'push' | 'stack' | 'super' | 'defer';

export type CallKind =
  Composing | 'include' | 'extend' | 'block' | 'print' | '$escape' | '$each' | 'forEach' | 'filter' | 'attrs';

interface CallTraits {
  /** Where the function comes from, for a kind such as `include` whose name is a variable in every template. */
  source: 'helper' | 'import' | undefined;
  /** What the call's first argument names. A slot names a block of its component. */
  names: 'template' | 'block' | 'stack' | undefined;
  /**
   * Where the call prints. Undefined if it prints nothing of its own, as a loop or a call that only gives a value.
   * - `here`: where it stands.
   * - `inherited`: it stands for a block, so the templates that extend each other decide what is shown, and where.
   * - `elsewhere`: it hands its body to a component or a stack, and leaves nothing where it stands.
   */
  prints: 'here' | 'inherited' | 'elsewhere' | undefined;
  /**
   * What its body is, if it takes a function as one.
   * - `loop`: it runs for each item, and prints as part of the code around the call.
   * - `block`: the content of a block. A component's body is that of the component's block `content`.
   * - `piece`: output that is kept apart but is no block: what is pushed, or the placeholder of a `defer`.
   */
  body: 'loop' | 'block' | 'piece' | undefined;
  /** What the call is in the template's outline, from which a fragment learns which blocks and sections it can skip. */
  part: Part['kind'] | undefined;
}

export const CALL_KINDS: Readonly<Record<CallKind, CallTraits>> = {
  include: { source: 'helper', names: 'template', prints: 'here', body: undefined, part: 'include' },
  extend: { source: 'helper', names: 'template', prints: undefined, body: undefined, part: 'layout' },
  block: { source: 'helper', names: 'block', prints: 'inherited', body: 'block', part: 'block' },
  print: { source: 'helper', names: undefined, prints: 'here', body: undefined, part: undefined },
  component: { source: undefined, names: 'template', prints: 'here', body: 'block', part: 'component' },
  slot: { source: undefined, names: 'block', prints: 'elsewhere', body: 'block', part: undefined },
  push: { source: undefined, names: 'stack', prints: 'elsewhere', body: 'piece', part: 'push' },
  stack: { source: undefined, names: 'stack', prints: 'here', body: undefined, part: 'stack' },
  super: { source: undefined, names: undefined, prints: 'inherited', body: undefined, part: undefined },
  defer: { source: undefined, names: 'template', prints: 'here', body: 'piece', part: 'section' },
  $escape: { source: 'import', names: undefined, prints: undefined, body: undefined, part: undefined },
  $each: { source: 'import', names: undefined, prints: undefined, body: 'loop', part: undefined },
  forEach: { source: undefined, names: undefined, prints: undefined, body: 'loop', part: undefined },
  filter: { source: undefined, names: undefined, prints: undefined, body: undefined, part: undefined },
  attrs: { source: undefined, names: undefined, prints: undefined, body: undefined, part: undefined },
};

/** The table's row for a call, or undefined where a look-up found no call. */
export function traitsOf(call: { kind: CallKind } | undefined): CallTraits | undefined {
  return call && CALL_KINDS[call.kind];
}

/** Where a built-in function such as `include` or `$escape` comes from. Undefined for any other name. */
export function builtInSource(name: string): CallTraits['source'] {
  return Object.hasOwn(CALL_KINDS, name) ? CALL_KINDS[name as CallKind].source : undefined;
}
