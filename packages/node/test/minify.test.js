import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';

const engine = createEngine({ debug: false });
const minify = (source, htmlMinifierOptions, filename) =>
  engine.render(source, { a: 1 }, { htmlMinifierOptions, filename });

test.each([
  [
    '<!DOCTYPE html>\n<html>\n <head>\n  <title> a  {{a}} </title>\n  <link href="a">\n </head>\n</html>\n',
    '<!DOCTYPE html><html><head><title>a 1 </title><link href="a"></head></html>',
  ],
  [
    '<p   class=" a  b "   title="x  {{a}}"  {{if a}}  hidden  {{/if}} >t</p>',
    '<p class="a b" title="x  1"  hidden >t</p>',
  ],
  ['<script nonce="{{a}}">\n var  a = 1 ;\n</script>', '<script nonce="1">var a=1</script>'],
  [
    '<style>\n @import "a.css"; @media print { a { top : 0px } }\n</style>',
    '<style>@import url(a.css);@media print{a{top:0}}</style>',
  ],
  ['  <p>  a  </p>\n  </div>\n</main>\n', '<p>a</p> </div> </main> '],
  [
    '<p>a  <my-tag> b </my-tag>  <video></video>  <label><input></label>  c  <script>go()</script>  d</p>',
    '<p>a <my-tag> b </my-tag> <video></video> <label><input></label> c <script>go()</script>d</p>',
  ],
  ['<div>  onca0x0z  <% if (a) { -%>\nb<% } %>  </div>', '<div>onca0x0z b </div>'],
  ['<p>  {{raw}}{{ a  <  b }}{{/raw}}</p>', '<p> {{ a  <  b }}</p>'],
])('%j shrinks', (source, expected) => expect(minify(source)).toBe(expected));

test.each([
  '<style> a { top: 0; b { top: 1px } } </style>',
  '<style> @layer a, b; a { top: 0 } </style>',
  '<script>not  (javascript</script>',
  ' in  a  pre </pre> <p> a </p>',
  '<rss>\n  <title> a </title>\n</rss>',
  'Write to  <ann@example.com>\n\nif a < b',
  '<div>  <a "broken>  </div>',
])('%j is left as it is', (source) => expect(minify(source)).toBe(source));

test.each(['mail.txt.art', 'feed.xml', 'app.js.art'])('%s is left as it is', (filename) => {
  expect(minify('<p>  a  </p>', {}, filename)).toBe('<p>  a  </p>');
});

test.each([
  [{ collapseWhitespace: false }, '<p>  a  {{a}}  </p>', '<p>  a  1  </p>'],
  [{ removeComments: true }, '<p><!-- a --><!-- {{a}} --></p>', '<p><!-- 1 --></p>'],
  [
    { removeAttributeQuotes: true, sortAttributes: true },
    '<p id="a" title="{{a}}"></p><pre> a </pre>',
    '<p id=a title="1"></p><pre> a </pre>',
  ],
  [{ removeOptionalTags: true }, '<ul> <li>a</li> <li>b</li> </ul>', '<ul><li>a<li>b</ul>'],
  [{ removeEmptyElements: true }, '<p> </p> <p>a</p>', '<p> </p> <p>a</p>'],
  [{ ignoreCustomFragments: [/\[\[.*?\]\]/] }, '<p>  a  [[ b  {{a}} ]]</p>', '<p>a [[ b  1 ]]</p>'],
  [{ minifyCSS: (css) => css.trim().toUpperCase() }, '<style> a{} </style>  <p></p>', '<style>A{}</style><p></p>'],
  [
    {
      minifyJS() {
        throw new Error('no');
      },
    },
    '<script>a</script>  <p></p>',
    '<script>a</script>  <p></p>',
  ],
  [{}, '<p>  a<!-- htmlmin:ignore -->  b  <!-- htmlmin:ignore --></p>', '<p>a  b  </p>'],
])('the option %o', (options, source, expected) => expect(minify(source, options)).toBe(expected));

test.each([{ debug: true }, { minimize: false }, { htmlMinifier: null }])('nothing is minified with %o', (options) => {
  expect(engine.render('<p>  a  </p>', {}, options)).toBe('<p>  a  </p>');
});
