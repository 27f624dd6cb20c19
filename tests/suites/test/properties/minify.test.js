import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { BLOCK } from '../../../../packages/node/src/minify/elements.js';
import { memory } from '@onca/test-support/files.js';

const join = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));
const space = fc.constantFrom('', '', ' ', '\n    ', ' \t\r\n');

const attribute = fc.constantFrom(
  ' id="a"',
  '  title="a   b"',
  ' data-x="{{word}}  {{n}}"',
  ' alt=\'{{if on}} "y" {{/if}}\'',
  '{{if on}} hidden{{/if}}',
  ' {{if on}}lang="a"{{else}}dir="b"{{/if}}',
  ' href={{word}} ',
  ' {{@attributes}}',
  ' style="top : {{n}}px ;"',
  " onclick=\"go( '{{word}}' === 'w' )\"",
  '\n  rel = "x"',
);
const leaf = fc.constantFrom(
  'text',
  'two  words',
  'a &lt; b',
  'a < b',
  '\u00a0',
  '{{word}}',
  '{{empty}}',
  '<%= n %>',
  '{{set x = 1}}',
  '<b> bold </b>',
  '<a href="/">link </a>',
  '<br>',
  '<hr/>',
  '<img src="{{word}}">',
  '<input>',
  '<!-- note -->',
  '<!-- {{word}} -->',
  '<pre>\n a  {{word}}\n  <b> c </b></pre>',
  '<textarea> a  {{word}} </textarea>',
  '<PRE> a  b </PRE>',
  '<script>  go ( {{n}} * 1 ) // c\n</script>',
  '<script>go()</script>',
  '<link>',
  '<style> a { {{if on}} top : 0 {{/if}} } </style>',
  '<svg viewBox="0 0 1 1"> <path d="M0"/> <path/> </svg>',
  '</div>',
  '</p>',
  '<div>',
  '<li>',
  "{{include './part'}}",
);
const { nodes } = fc.letrec((tie) => ({
  nodes: fc
    .array(join(space, fc.oneof({ maxDepth: 3 }, leaf, leaf, tie('element'), tie('element'), tie('logic')), space), {
      maxLength: 4,
    })
    .map((all) => all.join('')),
  // No `a` or `b`: where those are misnested, a parser makes an empty copy for each piece of white space.
  element: fc
    .tuple(
      fc.constantFrom('div', 'p', 'abbr', 'span', 'ul', 'li', 'SPAN', 'my-tag', 'video', 'button', 'h{{n}}'),
      fc.uniqueArray(attribute, { maxLength: 3 }),
      tie('nodes'),
    )
    .map(([name, attributes, children]) => `<${name}${attributes.join('')}>${children}</${name}>`),
  logic: fc.oneof(
    join('{{if on}}', tie('nodes'), '{{else}}', tie('nodes'), '{{/if}}'),
    join('{{each two}}', tie('nodes'), '{{/each}}'),
  ),
}));

/** The elements, attributes and text of a page. White space only counts in the elements that show it as it is. */
function outline(node, isExact = false) {
  if (node.nodeName === '#text') return isExact ? node.value : node.value.replace(/[ \t\r\n]+/g, '');
  if (node.nodeName === '#comment') return `<!--${node.data}-->`;
  const exact = isExact || ['pre', 'textarea', 'script', 'style'].includes(node.nodeName);
  return `<${node.nodeName} ${JSON.stringify(node.attrs)}>${(node.childNodes ?? []).map((child) => outline(child, exact)).join('')}</>`;
}

/** The words as a reader sees them parted. */
function words(html) {
  return html
    .replace(/<\/?button[^>]*>/g, ' ')
    .replace(/<(script|style)>.*?<\/\1>|<!--.*?-->/gs, '')
    .replace(/<\/?([a-z][\w-]*)[^>]*>/gi, (_, name) =>
      BLOCK.has(name) ? ' ' : /^(?:img|input)$/.test(name) ? '#' : '',
    )
    .split(/[ \t\r\n]+/)
    .filter(Boolean);
}

test('minified and unminified output parse to the same elements, attributes and text', () => {
  let [before, after] = [0, 0];
  fc.assert(
    fc.property(
      nodes,
      fc.constantFrom(' <b>part</b> ', '<div> open\n', '\n</div> ', 'plain  text '),
      fc.boolean(),
      (source, part, on) => {
        const data = { on, word: 'w', n: 2, empty: '', two: [1, 2], attributes: 'a="1" b' };
        const engine = createEngine({ ...memory({ 'part.art': part }), debug: false });
        const [plain, minified] = [false, true].map((minimize) => engine.render(source, data, { minimize }));
        expect(outline(parse(minified))).toBe(outline(parse(plain)));
        expect(words(minified)).toEqual(words(plain));
        before += plain.length;
        after += minified.length;
      },
    ),
  );
  // Leaving everything alone would pass the rest.
  expect(after / before).toBeLessThan(0.95);
});

test('the default, which runs in process, gives what the library gives', () =>
  fc.assert(
    fc.property(fc.constantFrom('', '<!DOCTYPE\n  html>\n'), nodes, (doctype, source) => {
      const data = { on: true, word: 'w', n: 2, two: [1, 2] };
      const engine = createEngine({ ...memory({ 'part.art': '' }), debug: false });
      // An option that changes nothing here, and that only the library knows.
      const htmlMinifierOptions = { continueOnParseError: true };
      const fromLibrary = engine.render(doctype + source, data, { htmlMinifierOptions });
      // Where the library would change the elements, as it does with a stray end tag, its result is not used.
      fc.pre(fromLibrary !== engine.render(doctype + source, data, { minimize: false }));
      expect(engine.render(doctype + source, data)).toBe(fromLibrary);
    }),
  ));
