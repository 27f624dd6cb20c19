// What the cases in this folder share.
//
// A case is [source, data, expected, extra]. `expected` is the exact output, or an object:
//   { line, column, says }  a TemplateError at that place whose message matches `says`
//   { has, lacks }          output that holds, or does not hold, each of these strings
// `extra` may hold `files` (name -> text, written under `root`), `options`, and `imports`.
// `isAboutFiles` there marks a case that means nothing in a browser.
// `data` may be a function that makes fresh data. Every case runs in debug and in production
// mode, unminified, except those in minifying.mjs, which run in production mode, minified.

/** Marks a case for which onca 1.5.6 gives the same result. That is tested too. */
export const as156 = ([source, data, expected, extra]) => [source, data, expected, { ...extra, isAs156: true }];

const up = (text) => String(text).toUpperCase();
const pair = (value, argument) => JSON.stringify([value, argument]);
export const withFilters = { imports: { up, pair, split: (text) => text.split(','), blank: (text) => !text.trim() } };
const files = {
  'part.art': '[{{x}}]',
  'bold.art': '<b>{{x}}</b>',
  'whole.art': '[{{$data}}]',
  'empty.art': '',
  'mail.en.art': 'hi',
  'sub/inner.art': "({{include '../part'}}{{include 'part'}})",
  'tree.art': "{{name}}{{if kids}}({{each kids kid}}{{include './tree' kid}}{{/each}}){{/if}}",
  'loop.art': "{{include './loop'}}",
  'broken.art': 'one\ntwo {{user.name}}',
  'base.art': "<{{block 'a'}}A{{/block}}|{{block 'b'}}B{{/block}}>",
  'mid.art': "{{extend './base'}}{{block 'a'}}m({{block 'c'}}C{{/block}}){{/block}}",
  'titled.art': '[{{title}}]',
  'slot.art': "{{block 'a'}}own{{/block}}",
  'card.art': "[{{block 'body'}}{{/block}}]",
  'card-one.art': "{{extend './card'}}{{block 'body'}}1{{/block}}",
  'card-two.art': "{{extend './card'}}{{block 'body'}}2{{/block}}",
  'top.art': '<main>\n  <div class="wrap">\n',
  'bottom.art': '  </div>\n</main>\n',
};
export const withFiles = { files };
export const withArgs = {
  imports: { args: (...all) => JSON.stringify(all), swap: (text, from, to) => text.replace(from, to) },
};
export const abc = { a: 1, b: 2, c: 3, l: [1, 2] };

export class Inheriting {
  own = 1;
}
Inheriting.prototype.inherited = 2;

export const trimming = { options: { trimBlocks: true } };
export const BODY = '(n) { const m = n; return Math.max(m, 1) }';

export const withParts = {
  files: {
    ...files,
    'box.art':
      "<div>{{title}}:{{block 'content'}}empty{{/block}}{{if $blocks.footer}}<i>{{block 'footer'}}F{{/block}}</i>{{/if}}</div>",
    'framed.art': "{{component './box' {title: 'W'} }}[{{block 'content'}}none{{/block}}]{{/component}}",
    'shell.art': "<head>{{stack 'head'}}</head>{{block 'content'}}{{/block}}{{include './chart'}}",
    'chart.art': "{{push 'head' once}}<link>{{/push}}c",
    'above.art': "{{extend './base'}}{{block 'a'}}1{{super}}{{/block}}",
  },
};

const contextFiles = { 'part.art': files['part.art'], 'card.art': files['card.art'], 'quoted.art': 'say "{{x}}"' };

/** Makes a case run under `escape: 'context'`. */
export const byContext = ([source, data, expected, extra]) => [
  source,
  data,
  expected,
  {
    files: contextFiles,
    ...extra,
    options: { escape: 'context', ...extra?.options },
  },
];

/** A case that is refused at the tag that follows `§`. */
export function refused(marked, says, extra) {
  const column = marked.indexOf('§') + 1;
  return [marked.replace('§', ''), {}, { code: 'unsafe-context', says, ...(column > 0 && { line: 1, column }) }, extra];
}

/** As `safe()` makes it. */
export const marked = (html) => ({ [Symbol.for('onca.safe')]: true, toString: () => html });

/** The cases of one `attrs` tag on line 2: with its object written out, and then from the data under two kinds of `escape`. */
export function eitherWay([element, fields, expected]) {
  const end = `></${element}>`;
  const page = typeof expected === 'string' ? `\n<${element} ${expected}${end}` : expected;
  return [
    [`${JSON.stringify(fields, (_, value) => (value === undefined ? null : value))} `, true],
    ['fields', false],
    ['fields', 'context'],
  ].map(([argument, escape]) => [
    `\n<${element} {{attrs ${argument}}}${end}`,
    { fields },
    page,
    { options: { escape } },
  ]);
}
