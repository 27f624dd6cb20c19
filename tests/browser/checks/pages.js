// Random pages, made of what a minifier is likely to get wrong.
import fc from 'fast-check';
import { fill } from '@onca/test-support/templates.js';

const words = (list) => fc.constantFrom(...list.split(/\s+/));
const joined = (item, maxLength) => fc.array(item, { maxLength, size: 'max' }).map((all) => all.join(''));
const space = fc.constantFrom('', '', ' ', '   ', '\n    ', ' \t\r\n');
/** Puts random white space and comments in the place of each `~`. */
const spaced = (gap, ...texts) =>
  fc.constantFrom(...texts).chain((text) =>
    fill(
      text.split('~'),
      ...text
        .split('~')
        .slice(1)
        .map(() => gap),
    ),
  );

const rule = spaced(
  fc.constantFrom('', ' ', '\n  ', ' /* note */ '),
  '.a~{~color~:~color-mix(~in srgb~,~red 0%~,~blue~)~;~}',
  'li:nth-child(~2 of .a~)~,~p~>~b~{~font-weight:~100~!important~}',
  '.b~{~margin-left:~calc(~var(~--m~,~0px~) + 3px~)~;~&~:first-child~{~color:~green~}~}',
  ':root~{~--m~:~4px~;~--list:~a~,~{~b~:~c~}~;~--none: ;~}',
  '@layer base~,~more~;~@layer more~{~p~.a~{~padding:~0px 1.50em~}~}',
  '@media screen and (~min-width~:~1px~)~{~i~+~i~{~color:~#FF0000~}~}',
  '@supports (~display~:~grid~) and selector(~a~>~b~)~{~u~{~top:~1px~}~}',
  '@container (~width~>~1px~)~{~s~{~top:~0~}~}~@scope (~.a~) to (~.b~)~{~em~{~color:~teal~}~}',
  '@keyframes k~{~from~{~}~to~{~}~}~@property --p~{~syntax:~"*"~;~inherits:~false~;~initial-value:~1~,~2~}',
  `b~[~title~=~"a  b"~]~{~background:~url("data:image/svg+xml,%3Csvg fill='rgb(9,  9,9)'/%3E")~}`,
  '.a~{~font:~12px~/~1.5 "A  B"~,~serif~;~grid-area:~1~/~2~;~aspect-ratio:~1~/~2~}',
  'a~{~*zoom:~1~;~color~:~;~broken~}~.\\31 ~b~{~top:~0~}',
);

const statement = spaced(
  fc.constantFrom('', ' ', '\n  ', ' /* note */ '),
  'var n~=~3~;~while~(~n--~)~{~}~log(~n~)~;',
  'log(~(~function (~$scope~)~{~return arguments.length~}~).length~,~1 .toFixed(~1~)~,~2 - -~1~,~4 / /2/.source~)~;',
  'log(~`a  ${~1~}\n  b`~,~"  "~,~/ +/.source~,~0x10~,~1e3~)~;',
  'var a~=~1 // one\nvar b~=~a\n++\nb\nlog(~a~,~b~)~;',
  'log(~(~()~=>~{~return~1~}~)()~)~;',
  '{~class A~{~static #x~=~1\nstatic y~=~A.#x~}~log(~A.y~,~A.name~)~}',
);

const attribute = fc.constantFrom(
  ' class="a"',
  '  class=" a   b "',
  ' title="a  b"',
  ` title='say "{{word}}"'`,
  ' style="font-family:&quot;A B&quot;;display:none"',
  ` onclick="log('Delete &quot;x&quot;?' , 1 &amp;&amp; 2 )"`,
  ' onclick="javascript: log( {{n}} )"',
  ' hidden',
  '{{if on}} hidden{{/if}}',
  ' {{@attributes}}',
  ' popover',
  ' style="display: inline"',
  ' style="display: inline-block; width: {{n}}em"',
  ' style="white-space: pre"',
  ' style="white-space:pre-line"',
  ' style="float: left"',
  ' style="position: absolute"',
  ' contenteditable="plaintext-only"',
  ' data-json=\'{ "a" : 1 }\'',
  '\n  lang = en ',
);
const attributes = fc.oneof(fc.constant(''), joined(attribute, 2));

const inline = words(`a abbr acronym b bdi bdo big button canvas cite code data del dfn em font i ins kbd label map mark
  meter nobr object output picture progress q ruby s samp slot small span strike strong sub sup time tt u var video my-tag SPAN`);
const block = words(
  'address article blockquote center dialog div div fieldset figure form h2 main nav pre section DIV',
);

const leaf = fc.oneof(
  fc.constantFrom(
    'word',
    'two  words',
    '中文\n文字',
    'a &lt; b',
    'a < b',
    '\u00a0',
    '\u3000',
    '{{word}}',
    '{{empty}}',
    '{{set x = 1}}',
  ),
  fc.constantFrom(
    '<br>',
    '<wbr>',
    '<img alt=" x " src="data:,">',
    '<input value=" a  b ">',
    '<!-- note -->',
    '<link>',
    '<meta>',
  ),
  fc.constantFrom(
    '<textarea> a\n  b </textarea>',
    '<select> <option> a  b </option>\n<optgroup label=" c "> <option> d </optgroup> </select>',
    '<svg width="90" height="20"> <text y="15"> a  <tspan> b </tspan>\n c </text> <title> t </title> <path d="M0 0  L9 9"/> </svg>',
    '<svg width="90" height="20"><style><![CDATA[ text { fill: red } ]]></style><text y="15" xml:space="preserve"> a   b </text></svg>',
    '<math> <mi> x </mi> <mo> + </mo> </math>',
    '<template> <p> a </p> </template>',
    '<noscript> <p> a </p> </noscript>',
    '<script type="text/plain"> a  b </script>',
    "{{include 'part'}}",
  ),
  fill`<style>${joined(rule, 3)}</style>`,
  fill`<script>${joined(statement, 3)}</script>`,
);

const { flow } = fc.letrec((tie) => {
  const around = (item) => fill`${space}${item}${space}`;
  const element = (names, content) =>
    fc.tuple(names, attributes, content).map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`);
  const one = (name, content) => element(fc.constant(name), content);
  return {
    phrase: joined(around(fc.oneof({ maxDepth: 2 }, leaf, leaf, element(inline, tie('phrase')))), 3),
    flow: joined(
      around(
        fc.oneof(
          { maxDepth: 2 },
          tie('phrase'),
          tie('phrase'),
          element(block, tie('flow')),
          element(words('span my-tag'), tie('flow')),
          one('p', tie('phrase')),
          fill`<hr${attributes}>`,
          one('ul', joined(around(one('li', tie('flow'))), 3)),
          one('table', around(one('tr', joined(around(one('td', tie('flow'))), 2)))),
          fill`<details open>${around(one('summary', tie('phrase')))}${tie('flow')}</details>`,
          fill`<fieldset>${around(one('legend', tie('phrase')))}${tie('phrase')}</fieldset>`,
          fill`{{if on}}${tie('flow')}{{else}}${tie('flow')}{{/if}}`,
          fill`{{each two}}${tie('flow')}{{/each}}`,
        ),
      ),
      4,
    ),
  };
});

export const pages = fill`<!DOCTYPE html>
<html>
  <head>
    <title>  A \n page </title>
    <meta name="viewport" content="width=device-width initial-scale=1.0">
    <script> window.results = [ ] ; function log ( ...values ) { results.push ( values ) } </script>
  </head>
  <body>${flow}</body>
</html>`;
