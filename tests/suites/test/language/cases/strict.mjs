import { abc } from './support.mjs';

export default [
  [
    '{{if user}}y{{/if}}{{a ?? 1}}\n{{titel}}',
    { title: 't' },
    { line: 2, says: /titel[\s\S]*title/ },
    { options: { strict: true } },
  ],
  [
    '\n{{user.nmae}}',
    { user: { name: 1 } },
    { line: 2, says: /user\.nmae is undefined.*'name'/ },
    { options: { strict: true } },
  ],
  ['{{each l item}}\n{{@iten}}{{/each}}', abc, { line: 2, says: /'item'/ }, { options: { strict: true } }],
  ['{{n}}{{a ?? 1}}{{if b.c}}{{/if}}{{}}{{each l}}{{/each}}', { n: null, b: {} }, '1', { options: { strict: true } }],
];
