import { withParts } from './support.mjs';

const SHOW = '{{$loop.index}}/{{$loop.length}}{{if $loop.first}}F{{/if}}{{if !$loop.last}},{{/if}}';

function lazy() {
  const log = [];
  function* count() {
    try {
      for (let n = 0; n < 1000; n++) yield (log.push(n), n);
    } finally {
      log.push('closed');
    }
  }
  return { log, numbers: count() };
}

export default [
  [`{{each l}}${SHOW}{{/each}}`, { l: [7, 8] }, '0/2F,1/2'],
  [
    `{{each o}}${SHOW}{{/each}} {{each m}}${SHOW}{{/each}}`,
    { o: { a: 1, b: 2 }, m: new Map([[1, 2]]) },
    '0/2F,1/2 0/1F',
  ],
  [`{{each i}}${SHOW}{{/each}}`, () => ({ i: [7, 8].values() }), '0/F,1/'],
  [
    `{{each l}}${SHOW}{{$index}}{{/each}}`,
    {},
    '0/2F,k1/2j',
    { imports: { $each: (_, visit) => ['k', 'j'].map((key) => visit(0, key)) } },
  ],
  [
    '{{each l}}{{each l}}{{$loop.parent.index}}{{$loop.index}}{{$loop.parent.parent}} {{/each}}{{/each}}',
    { l: [7, 8] },
    '00 01 10 11 ',
  ],
  ['{{each l}}{{each none}}{{else}}{{$loop.index}}{{/each}}{{/each}}[{{$loop}}]', { l: [7, 8] }, '01[]'],
  [
    '{{set fs = []}}{{each l as [a]}}<% fs.push(() => ({ $loop })) %>{{/each}}{{fs[0]().$loop.index}}',
    { l: [[1], [2]] },
    '0',
  ],
  [
    "{{each l}}{{component './box' {title: $loop.index} }}{{$loop.last}}{{/component}}{{/each}}",
    { l: [7] },
    '<div>0:true</div>',
    withParts,
  ],
  ['{{each l}}{{$loop}}{{/each}}', { l: [0], $loop: 5 }, '5'],
  [
    '{{each l n}}{{if n === 2}}{{continue}}{{/if}}{{if n === 4}}{{break}}{{/if}}{{n}}{{/each}}',
    { l: [1, 2, 3, 4, 5] },
    '13',
  ],
  [
    '{{each l as [n]}}{{if n === 1}}{{continue}}{{/if}}{{n}}{{break}}{{else}}none{{/each}}',
    { l: [[1], [2], [3]] },
    '2',
  ],
  [
    '{{each l a}}{{each l b}}{{b}}{{break}}{{/each}}<% for (;;) { %>{{a}}{{break}}<% } %>{{/each}}',
    { l: [1, 2] },
    '1112',
  ],
  ['{{each l}}{{break}}{{else}}a{{/each}}{{each none}}{{break}}{{else}}b{{/each}}', { l: [1] }, 'b'],
  ['{{each numbers n}}{{if n === 2}}{{break}}{{/if}}{{n}}{{/each}} {{log.join()}}', lazy, '01 0,1,2,closed'],
  ['{{each numbers n}}{{$loop.last}}{{break}}{{/each}} {{log.join()}}', lazy, 'false 0,1,closed'],
  ['\n{{break}}', {}, { line: 2, says: /break must stand in a loop/ }],
  // They belong to the innermost loop, of whichever kind.
  ['{{each l}}<% for (const x of l) { %>{{if x == 2}}{{break}}{{/if}}{{x}}<% } %>;{{/each}}', { l: [1, 2] }, '1;1;'],
  ['{{each l}}<% for (const x of l) { %>{{if x == 1}}{{continue}}{{/if}}{{x}}<% } %>;{{/each}}', { l: [1, 2] }, '2;2;'],
  ['<% let i = 0; a: while (++i) { switch (i) { case 3: %>{{break}}<% } %>{{i}}<% continue a } %>.', {}, '12.'],
  [
    '<a title="<% for (const x of l) { %>{{if x == 2}}{{break}}{{/if}}{{x}}<% } %>" href="{{u}}">',
    { l: [1, 2], u: 'javascript:' },
    '<a title="1" href="about:invalid">',
    { options: { escape: 'context' } },
  ],
  ["{{each l}}{{block 'a'}}\n{{break}}{{/block}}{{/each}}", {}, { line: 2, says: /no block/ }],
];
