import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const engine = createEngine({ debug: false });
const minify = (source, htmlMinifierOptions, filename) =>
  engine.render(source, { a: 1 }, { htmlMinifierOptions, filename });

test.each([
  [
    '<!DOCTYPE html>\n<html>\n <head>\n  <title> a  {{a}} </title>\n  <link href="a">\n </head>\n</html>\n',
    '<!DOCTYPE html><html><head><title> a 1 </title>\n<link href="a"></head></html>',
  ],
  [
    '<p   class=" a  b "   title="x  {{a}}"  {{if a}}  hidden  {{/if}} >t</p>',
    '<p class=" a  b " title="x  1"  hidden >t</p>',
  ],
  ['<script nonce="{{a}}">\n var  a = 1 ;\n</script>', '<script nonce="1">var a=1;</script>'],
  [
    '<style>\n @import "a.css"; @media print { a { top : 0px } }\n</style>',
    '<style>@import "a.css";@media print{a{top:0px}}</style>',
  ],
  ['  <p>  a  </p>\n  </div>\n</main>\n', '<p>a</p></div>\n</main>\n'],
  ['<p>one  \n  two\t<b> three\n</b>  <br>  four\r\n</p>', '<p>one\ntwo <b> three\n</b> <br> four</p>'],
  ['<p>a  <img  src=x  />  <input  b = "c"  />\u3000 \u00a0</p>', '<p>a <img src=x /> <input b="c"/>\u3000 \u00a0</p>'],
  [
    '<div> a  <p hidden> b </p>  <p style="float:left"> c </p>  d </div>',
    '<div>a <p hidden> b </p> <p style="float:left"> c </p> d</div>',
  ],
  ['<b>{{if a}}<div hidden>{{else}}<div>{{/if}} x </div>  y</b>', '<b><div hidden> x </div> y</b>'],
  ['<b>a  <div {{@a}}>  x  </div>  <td>  y  </td></b>', '<b>a <div 1> x </div> <td> y </td></b>'],
  [
    '<div>  <b style="white-space: pre">  a  <b>  b  </b>  </b>  c</div>',
    '<div><b style="white-space: pre">  a  <b>  b  </b>  </b> c</div>',
  ],
  [
    '<p>a  <my-tag> b </my-tag>  <video></video>  <label><input></label>  c  <script>go()</script>  d</p>',
    '<p>a <my-tag> b </my-tag> <video></video> <label><input></label> c <script>go()</script> d</p>',
  ],
  ['<div>  onca0x0z  <% if (a) { -%>\nb<% } %>  </div>', '<div>onca0x0z b </div>'],
  ['<p>  {{raw}}{{ a  <  b }}{{/raw}}</p>', '<p> {{ a  <  b }}</p>'],
])('%j shrinks', (source, expected) => expect(minify(source)).toBe(expected));

test.each([
  [' a { top : 0 ; & > b , c :hover { top: 1px ! important } } ', 'a{top:0;&>b,c :hover{top:1px! important}}'],
  ['@layer a , b ; /* note */ /*! licence */ a/**/b , a /**/ b { }', '@layer a,b;/*! licence */a/**/b,a b{}'],
  ['a { top: calc( 1px  +  2px ) ; color: rgb( 1 , 2 , 3 ) }', 'a{top:calc(1px + 2px);color:rgb(1,2,3)}'],
  ['a { --x:  1 ,  {b : c} ; --y: ; top: var( --x,  0 ) }', 'a{--x:1 ,  {b : c};--y: ;top:var( --x,  0 )}'],
  [
    '@media  screen  and  (min-width:  1px) { li:nth-child( 2n  +  1 ) { } }',
    '@media screen and (min-width:  1px){li:nth-child( 2n + 1 ){}}',
  ],
  ['.\\31  a , [b = "  "] { background: url( a.png ) }', '.\\31  a,[b = "  "]{background:url( a.png )}'],
])('the style sheet %j', (css, expected) => expect(minify(`<style>${css}</style>`)).toBe(`<style>${expected}</style>`));

test.each([
  [' let a = 1 // one\n let b = a ++ + + a ; /* two */ while (a --) { }', 'let a=1\nlet b=a++ + +a;while(a--){}'],
  ['function f ( ) { return\n 1 }\n x = 1 .toFixed ( ) / /a/ in y', 'function f(){return\n1}x=1 .toFixed()/ /a/ in y'],
  ['x = `a  ${ b }  c` + "  " < ! -- d ; y = a -- > b < /script/', 'x=`a  ${b}  c`+"  "< !--d;y=a-- >b< /script/'],
  ['/*! licence */ class A { a\n static #b = 1n ; *c ( ) { } }', '/*! licence */class A{a\nstatic #b=1n;*c(){}}'],
])('the script %j', (code, expected) =>
  expect(minify(`<script>${code}</script>`)).toBe(`<script>${expected}</script>`),
);

test('a module is minified as one', () => {
  expect(minify('<script type=module> import  a  from  "a" ; await  a </script>')).toBe(
    '<script type=module>import a from"a";await a</script>',
  );
});

test.each([
  '<style> a { content: "open\n } </style>',
  '<style type="text/less"> a { top: 0 } </style>',
  '<script src="a.js"> go ( ) </script>',
  '<script type="application/json"> { "a" : 1 } </script>',
  '<script language="vbscript"> a = 1 </script>',
  '<script> //<![CDATA[\n go ( ) //]]> </script>',
  '<script><!-- <script> </script>  <p> a </p>  --></script>',
  '<a class=" a  b " href=" /x " srcset="a 1x,  b 2x" onclick="javascript: go( )" style=" top: 0 ; ">x</a>',
  'a="1  2">  <p> starts in a tag </p>',
  '<p> ends in a tag </p>  <a href="',
  '<script>not  (javascript</script>',
  ' in  a  pre </pre> <p> a </p>',
  '<rss>\n  <title> a </title>\n</rss>',
  'Write to  <ann@example.com>\n\nif a < b',
  '<div>  <a b="broken>  </div>',
])('%j is left as it is', (source) => expect(minify(source)).toBe(source));

test.each(['mail.txt.art', 'feed.xml', 'app.js.art'])('%s is left as it is', (filename) => {
  expect(minify('<p>  a  </p>', {}, filename)).toBe('<p>  a  </p>');
});

test.each([
  [{ collapseWhitespace: false }, '<p>  a  {{a}}  </p>', '<p>  a  1  </p>'],
  [{ conservativeCollapse: true }, '<ul>\n  <li>a</li>  <li>b</li></ul>', '<ul> <li>a</li> <li>b</li></ul>'],
  [{ preserveLineBreaks: true }, '<ul>\n  <li>a</li>  <li>b</li></ul>', '<ul>\n<li>a</li><li>b</li></ul>'],
  [{ collapseInlineTagWhitespace: true }, '<p><i>a</i>  <i>b</i></p>', '<p><i>a</i><i>b</i></p>'],
  [
    { minifyJS: false, minifyCSS: false },
    '<script> a </script><style> a {} </style>',
    '<script> a </script><style> a {} </style>',
  ],
  [
    { minifyJS: {} },
    '<script> var a = 1 + 1 ; </script><script> {{a}} </script>',
    '<script>var a=2</script><script> 1 </script>',
  ],
  [
    { minifyCSS: {} },
    '<style> a { top: 0px } </style><p style="top: 0px" class=" a "></p>',
    '<style>a{top:0}</style><p style="top:0" class=" a "></p>',
  ],
  [
    { processScripts: ['text/html'] },
    '<script type="text/html"> <p> a </p> </script>',
    '<script type="text/html"><p>a</p></script>',
  ],
  [{ removeScriptTypeAttributes: true }, '<script type="text/javascript"> a ( ) </script>', '<script>a()</script>'],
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

const views = {
  'layout.art': "{{block 'content'}}{{/block}}{{block 'a'}}{{/block}}{{stack 'a'}}",
};
const BODIES = {
  'a block of a page that extends': (body) =>
    `{{extend './layout'}}{{block 'content'}}<p>  p</p>{{/block}}{{block 'a'}}${body}{{/block}}`,
  'a native block': (body) =>
    `<% extend('./layout'); block('content', () => { %><p>  p</p><% }); block('a', function () { %>${body}<% }) %>`,
  'a push': (body) => `<p>  p</p>{{push 'a'}}${body}{{/push}}{{include './layout'}}`,
  'a slot': (body) => `{{component './layout'}}<p>  p</p>{{slot 'a'}}${body}{{/slot}}{{/component}}`,
  "a component's body": (body) => `<p>  p</p>{{component './layout'}}${body}{{/component}}`,
  'a function': (body) => `<% function body() { %>${body}<% } %><p>  p</p><% body() %>`,
};

test.each(Object.keys(BODIES))('%s is minified only if it is plainly HTML', (kind) => {
  const plain = createEngine({ ...memory(views), debug: false });
  const { htmlMinifier } = plain.defaults;
  const delegating = createEngine({ ...memory(views), debug: false, htmlMinifier: (...args) => htmlMinifier(...args) });
  for (const { render } of [plain, delegating]) {
    for (const body of [
      'for (var i=0;i<n;i++) {\n  // add\n  s  += i;\n}\ns > 2',
      'if (a <b && c> d)\n    go()',
      'list.innerHTML = `<ul>\n  <li>a</li>\n</ul>`',
      '<b>if</b> (a)\n    b();\n\nc();',
      'a  >  b { top : 0 }',
    ])
      expect(render(BODIES[kind](body))).toBe(`<p>p</p>${body}`);
    expect(render(BODIES[kind]('\n  <ul>\n  <li>a  b</li>\n</ul>\n'))).toBe('<p>p</p> <ul><li>a b</li></ul> ');
  }
});

test.each([
  ['<pre>', '</pre>'],
  ['<textarea>', '</textarea>'],
  ['<rss>', '</rss>'],
  ['<p title="', '">'],
])('a body that stands in %s is left as it is', (before, after) => {
  const source = `${before}{{component './layout'}}<p>  a  </p>{{/component}}${after}`;
  expect(createEngine({ ...memory(views), debug: false }).render(source)).toBe(`${before}<p>  a  </p>${after}`);
});
