// `defer` outside a stream. The streams have their own tests.
import { byContext, refused } from './support.mjs';

const files = {
  'part.art': "[{{x}}{{block 'a'}}own{{/block}}]",
  'broken.art': "lost{{push 's'}}lost{{/push}}\n{{user.name}}",
  'pushing.art': "{{push 's'}}kept{{/push}}",
  'outer.art': "({{defer './broken.art'}}{{/defer}})",
  'base.art': "({{block 'a'}}{{/block}}{{stack 's'}})",
  'page.art': "x{{block 'a'}}{{defer './part.art'}}{{/defer}}{{/block}}",
};
const failing = (fallback) => `{{defer './broken.art'}}wait{{catch}}${fallback}{{/defer}}`;

export default [
  [
    "a{{defer './part.art'}}wait{{/defer}}b{{defer './part.art' {x: 2} }}{{catch}}no{{/defer}}",
    { x: '<' },
    'a[&#60;own]b[2own]',
  ],
  ["<% let n = 0 %>{{defer './part.art'}}<% n++ %>{{catch}}{{a.b.c}}{{/defer}}{{n}}", {}, '[own]0'],
  [`a${failing('{{x}}')}b{{stack 's'}}`, { x: 1 }, 'a1b'],
  ["{{defer './outer.art'}}{{catch}}outer{{/defer}}", {}, 'outer'],
  ['{{defer name}}{{catch}}missing{{/defer}}', { name: './none.art' }, 'missing'],
  [`{{each [1, 2] n}}${failing('{{n}}{{$loop.last}}')}{{/each}}`, {}, '1false2true'],
  [`<% let hasFailed = false %>${failing('<% hasFailed = true %>')}{{hasFailed}}`, {}, 'true'],
  [failing(failing('inner')), {}, 'inner'],
  [
    "{{extend './base.art'}}{{block 'a'}}{{defer './part.art'}}{{/defer}}{{defer './pushing.art'}}{{/defer}}{{/block}}",
    {},
    '([own]kept)',
  ],
  ["{{include './page.art#a'}}", { x: 1 }, '[1own]'],
  ["\n\n{{defer './broken.art'}}wait{{/defer}}", {}, { line: 2, says: /broken\.art:2:1[^]*from .*:3:1/ }],
  [`\n${failing('\n {{a.b}}')}`, {}, { line: 3, column: 2 }],
  ["\n{{defer './part.art' a.b}}{{catch}}no{{/defer}}", {}, { line: 2, column: 1 }],
  ['{{defer}}{{defer.length}}{{/defer}}', { defer: 'a' }, 'a1a'],
  ['\n{{catch}}', {}, { line: 2 }],
  ['{{if a}}\n{{catch}}{{/if}}', {}, { line: 2, code: 'mismatched-block' }],
  ['{{each a}}\n{{catch}}{{/each}}', {}, { line: 2, says: /catch must stand in a defer/ }],
  ["{{defer 'a'}}\n{{catch}}{{catch}}{{/defer}}", {}, { line: 2, says: /only once/ }],
  ["{{defer 'a'}}\n{{else}}{{/defer}}", {}, { line: 2, code: 'mismatched-block' }],
  ["\n{{defer 'a' b c}}{{/defer}}", {}, { line: 2, says: /at most its data/ }],
  ["\n{{defer 'a'}}{{catch}}", {}, { line: 2, code: 'unclosed-block' }],
  ...[
    refused("<script>§{{defer './part.art'}}{{/defer}}</script>", /this section stands in a script/),
    refused("§{{defer './part.art'}}{{catch}}<a href=\"{{/defer}}", /catch of this defer/),
    [failing('<a href="{{url}}{{url}}"></a>'), { url: 'javascript:' }, '<a href="about:invalid"></a>'],
  ].map(byContext),
].map(([source, data, expected, extra]) => [source, data, expected, { ...extra, files }]);
