// Habits from Jinja, Nunjucks, Twig, Liquid and Handlebars that compile here, and give a wrong page without an error.
import type { Analysis } from '../analyze/analyze.js';
import type { Site } from '../analyze/scopes.js';
import { isIdentifier, memberName, withoutParentheses } from '../ast.js';
import { spanAt } from '../draft/offsets.js';
import type { Warning } from './warning.js';

type ForeignHabit = [offset: number, message: string];

/**
 * Pairs of a pattern for what stands between a printing tag's braces, and the message for a match. `$1` in a message is
 * the pattern's group.
 */
const IN_PRINTING_TAG: [RegExp, string][] = [
  [
    /^\{\s*([\p{ID_Continue}$]+)\s*\}$/u,
    'three braces print an object as JSON. For HTML that is not escaped, write {{@$1}}',
  ],
  [
    /^(-(?=\s)|~)\s*[\w$.]+\s*$/,
    "'$1' is an operator here, and trims nothing. Remove it and set the option trimBlocks, or for the operator write $1(…)",
  ],
  [
    /^!\s+\p{L}+\s*$/u,
    'this is no comment, and prints true or false. Write {{/* … */}}, or for a negation leave out the space',
  ],
  [/^[^'"`]*\/\/\s*(\d+)\s*$/, '// starts a comment, and does not divide. Write Math.floor(… / $1)'],
];

const LOOP_FIELDS = new Map(
  Object.entries({ index: '$index', key: '$index', first: '$loop.first', last: '$loop.last' }),
);
const CONSTANTS = new Map(Object.entries({ True: 'true', False: 'false', None: 'null' }));

export function* foreignSyntax(analysis: Analysis): Generator<Warning> {
  for (const find of [inTags, inLoops, thisInLoops, escapeAsFilter, inNames])
    for (const [offset, message] of find(analysis)) yield { code: 'foreign-syntax', message, offset };
}

function* inTags({ draft }: Analysis): Generator<ForeignHabit> {
  for (const { source, delimiters, start, output } of draft.tags) {
    if (delimiters?.open !== '{{') continue;
    const written = source.slice(2, -delimiters.close.length);
    const habit = output && IN_PRINTING_TAG.find(([pattern]) => pattern.test(written));
    if (habit) yield [start, written.replace(...habit)];
    if (/^\s*else\s+(?!if(?![\w$]))[^\s/]/.test(written))
      yield [start, 'the words after else are ignored, so this branch always runs. Write {{else if condition}}'];
  }
}

function* inLoops({ calls, draft }: Analysis): Generator<ForeignHabit> {
  for (const { kind, site, body } of calls.values()) {
    const { token } = spanAt(draft.spans, site.node.start)!;
    if (kind !== '$each' || !body || token.type !== 'tag') continue;
    const [list, [first, second]] = [withoutParentheses(site.node.arguments[0]!), body.params];
    if (isIdentifier(first, 'of') || (list.type === 'BinaryExpression' && list.operator === 'in'))
      yield [token.start, "'each' takes the list first, so this prints nothing. Write {{each list item}}"];
    if (list.type === 'MemberExpression' && list.property.type === 'SequenceExpression')
      yield [
        token.start,
        'these brackets read a member of the list, and take no item apart. Write {{each list as [a, b]}}',
      ];
    if (
      ['key', 'k', 'index'].some((name) => isIdentifier(first, name)) &&
      ['value', 'v', 'item'].some((name) => isIdentifier(second, name))
    )
      yield [token.start, "'each' names the value first, and then the key. Swap the two names"];
    // Handlebars' `{{#each users}}`, with a body that never uses `$value` or `$index`.
    if (!/^\{\{#\s*each\s+\S+\s*\}\}$/.test(token.source)) continue;
    if (/\$(?:value|index)/.test(draft.code.slice(body.body.start, body.end))) continue;
    const remedy = 'Write {{each list item}}, and {{item.name}}';
    yield [token.start, `within each, a name means the page's data, and not a field of the item. ${remedy}`];
  }
}

function* thisInLoops(analysis: Analysis): Generator<ForeignHabit> {
  for (const { kind, site } of analysis.calls.values()) {
    if (kind !== '$escape' || !isInEach(site, analysis)) continue;
    const { token } = spanAt(analysis.draft.spans, site.node.start)!;
    if (token.type === 'tag' && /^\{\{\s*this(?![\w$])/.test(token.source))
      yield [token.start, "'this' is not the item here. Write {{$value}}, or name the item: {{each list item}}"];
  }
}

function* escapeAsFilter({ calls, options, offsetOf }: Analysis): Generator<ForeignHabit> {
  for (const { kind, site } of calls.values())
    if (kind === 'filter' && memberName(site.node.callee) === 'escape' && !options.importNames.has('escape'))
      yield [
        offsetOf(site.node.start),
        "this is JavaScript's 'escape', which gives %3C for <. Remove it: the tag escapes HTML by itself",
      ];
}

function* inNames(analysis: Analysis): Generator<ForeignHabit> {
  const { scopes, variables, calls, draft, offsetOf } = analysis;
  for (const reference of scopes.references) {
    const { node, parent, binding } = reference;
    const user = parent!.node;
    if (user.type === 'BinaryExpression' && user.operator === 'in' && user.right.type === 'ArrayExpression')
      yield [
        offsetOf(node.start),
        `'in' looks among an array's indexes, and not its items. Write […].includes(${node.name})`,
      ];
    if (binding || variables.get(node.name)?.source !== 'data') continue;
    const { token } = spanAt(draft.spans, node.start)!;
    if (token.type !== 'tag') continue;
    const [field, constant] = [LOOP_FIELDS.get(node.name), CONSTANTS.get(node.name)];
    if (field && token.source.includes(`{{@${node.name}}}`) && isInEach(reference, analysis))
      yield [
        token.start,
        `'@' makes a raw tag, which prints '${node.name}' from the data. In a loop, write {{${field}}}`,
      ];
    // `{{block content}}` has probably lost its quotes. A variable that is meant to hold a block's name is likely to be
    // called `name`, `key` or the like.
    const call = calls.get(user);
    if (call?.kind === 'block' && call.site.node.arguments[0] === node && !/name|key|id$|block|slot/i.test(node.name))
      yield [
        token.start,
        `without quotes, the block is named by the data's '${node.name}'. Write {{block '${node.name}'}}`,
      ];
    // `{{None}}` and `{{None.size}}` may well mean a field of that name.
    if (constant && token.code !== node.name && user.type !== 'MemberExpression')
      yield [offsetOf(node.start), `${node.name} is a name in the data, and so undefined. Write ${constant}`];
  }
}

function isInEach({ scope: { closure } }: Site, analysis: Analysis): boolean {
  const { site } = closure;
  return site !== undefined && (analysis.callbacks.get(site.node)?.kind === '$each' || isInEach(site, analysis));
}
