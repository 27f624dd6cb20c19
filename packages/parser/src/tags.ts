// The tags of the standard syntax. The parser, the compiler and the language tools read this table, and the editor's
// grammar is tested against it. docs/architecture.md shows how to add one.
import { attrsTag } from './rules/standard/attrs.js';
import { blockTag } from './rules/standard/block.js';
import { callTag } from './rules/standard/call.js';
import { componentTag, pushTag, slotTag, stackTag } from './rules/standard/compose.js';
import { catchTag, deferTag } from './rules/standard/defer.js';
import { eachTag } from './rules/standard/each.js';
import { elseTag, ifTag } from './rules/standard/if.js';
import { setTag } from './rules/standard/set.js';
import type { KeywordTag } from './rules/standard/tag.js';

export interface TagDefinition {
  /**
   * When the keyword starts this tag. Otherwise it is the name of data, as in `{{push.size}}`.
   * - `with-argument`: before what could only be an argument. A new tag takes this, so that no old template changes.
   * - `alone`: with nothing after it. Only a word that JavaScript reserves can take this.
   * - `as-in-1.5.6`: whenever `translate` accepts the rest. Its closer ignores any words after the keyword.
   */
  applies: 'with-argument' | 'alone' | 'as-in-1.5.6';
  translate: KeywordTag;
  /** For a tag that opens a block: whether its code ends in the `{` of a statement, or of a callback within a call. */
  body?: 'braces' | 'callback';
  /** For a tag whose code calls the compiler's helper `$$keyword`: how many arguments that takes, its body included. */
  helper?: { argumentCounts: readonly number[]; expected: string };
  /** Whether that helper prints in the tag's own line, which `trimBlocks` then keeps. */
  prints?: boolean;
  /** Whether it is only there for art-template 3, so that an editor does not offer it. */
  isOutdated?: boolean;
}

export const TAGS = new Map<string, TagDefinition>(
  Object.entries({
    if: { applies: 'as-in-1.5.6', translate: ifTag, body: 'braces' },
    else: { applies: 'as-in-1.5.6', translate: elseTag },
    each: { applies: 'as-in-1.5.6', translate: eachTag, body: 'callback' },
    set: { applies: 'as-in-1.5.6', translate: setTag },
    block: { applies: 'as-in-1.5.6', translate: blockTag, body: 'callback' },
    include: { applies: 'as-in-1.5.6', translate: callTag('include') },
    extend: { applies: 'as-in-1.5.6', translate: callTag('extend') },
    print: { applies: 'as-in-1.5.6', translate: callTag('print') },
    echo: { applies: 'as-in-1.5.6', translate: callTag('echo'), isOutdated: true },
    component: {
      applies: 'with-argument',
      translate: componentTag,
      body: 'callback',
      helper: { argumentCounts: [2, 3], expected: "a template's name and at most its data" },
    },
    slot: {
      applies: 'with-argument',
      translate: slotTag,
      body: 'callback',
      helper: { argumentCounts: [2], expected: 'one name' },
    },
    push: {
      applies: 'with-argument',
      translate: pushTag,
      body: 'callback',
      helper: { argumentCounts: [4], expected: 'one name' },
    },
    stack: {
      applies: 'with-argument',
      translate: stackTag,
      helper: { argumentCounts: [1], expected: 'one name' },
      prints: true,
    },
    defer: {
      applies: 'with-argument',
      translate: deferTag,
      body: 'callback',
      helper: { argumentCounts: [2, 3], expected: "a template's name and at most its data, and has at most one catch" },
      prints: true,
    },
    catch: { applies: 'alone', translate: catchTag },
    attrs: { applies: 'with-argument', translate: attrsTag },
    super: {
      applies: 'alone',
      translate: () => ({ code: '$$super()' }),
      helper: { argumentCounts: [0], expected: 'nothing' },
      prints: true,
    },
    break: { applies: 'alone', translate: () => ({ code: 'return $$break' }) },
    continue: { applies: 'alone', translate: () => ({ code: 'return $$continue' }) },
  } satisfies Record<string, TagDefinition>),
);
