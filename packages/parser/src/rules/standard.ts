import type { Rule, RuleContext, RuleResult } from '../rule.js';
import { STANDARD } from '../scan/syntaxes.js';
import { blockTag } from './standard/block.js';
import { callTag } from './standard/call.js';
import { bareTag, componentTag, pushTag, slotTag, stackTag } from './standard/compose.js';
import { eachTag } from './standard/each.js';
import { elseTag, ifTag } from './standard/if.js';
import { outputTag } from './standard/output.js';
import { setTag } from './standard/set.js';
import type { KeywordTag } from './standard/tag.js';

const KEYWORD_TAGS = new Map<string, KeywordTag>([
  ['if', ifTag],
  ['else', elseTag],
  ['each', eachTag],
  ['set', setTag],
  ['block', blockTag],
  ['include', callTag('include')],
  ['extend', callTag('extend')],
  ['print', callTag('print')],
  ['echo', callTag('echo')],
  ['component', componentTag],
  ['slot', slotTag],
  ['push', pushTag],
  ['stack', stackTag],
  ['super', bareTag('$$super()')],
  ['break', bareTag('return $$break')],
  ['continue', bareTag('return $$continue')],
]);

const CLOSERS = new Map([
  ['if', '}'],
  ['each', '})'],
  ['block', '})'],
]);

/** These close a block only with nothing after the word. */
const BARE_CLOSER = /^(?:component|slot|push)$/;

const FIRST_WORD = /^[a-z]+(?![\w$]|[^\s!-~])/;

/** `{{ }}`: a keyword with arguments, or an expression with filters. Frozen: an engine edits its own copy. */
export const standardRule: Readonly<Rule> = Object.freeze({
  test: new RegExp(`{{${STANDARD.body}}}`),

  use(this: RuleContext, _match: string, marker = '', slash = '', written = ''): RuleResult {
    const trimmed = written.trim();
    // After a line break, the slash of a closer is part of the code.
    const isCloser = slash !== '' || /^\/(?:if|each|block|component|slot|push)$/.test(trimmed);
    const code = isCloser && !slash ? trimmed.slice(1) : trimmed;
    const word = FIRST_WORD.exec(code)?.[0] ?? '';

    const closer = !isCloser ? undefined : BARE_CLOSER.test(code) ? '})' : CLOSERS.get(word);
    if (closer !== undefined) return { code: closer, output: false, block: { name: word, role: 'close' } };
    if (slash && code.startsWith('*'))
      throw new SyntaxError('this comment is not closed: end it with */ and the closing delimiter');

    // A closer of no known block prints the value of its name, as it always has.
    const keywordTag = isCloser ? undefined : KEYWORD_TAGS.get(word);
    const result = keywordTag?.(code.slice(word.length).trimStart(), this) ?? outputTag(code, marker !== '');
    if (marker === '') return result;
    const { modern, output } = { modern: undefined, output: false, ...result };
    return marker === '#' || modern !== undefined
      ? { ...result, modern: `${output === 'raw' ? '@' : ''}${modern ?? code}` }
      : result;
  },
});
