import { byContext, marked, refused } from './support.mjs';

const inScript = ([code, data, expected, extra]) => [
  `<script>${code}</script>`,
  data,
  `<script>${expected}</script>`,
  extra,
];
/** After this code, a tag stands where a value does. */
const endsInCode = (code) => inScript([`${code} {{a}}`, { a: 'x' }, `${code} "x"`]);

export default [
  ...[
    [
      'f({{a}}, {{b}}, {{c}}, {{d}})',
      { a: '</script><!--', b: { n: [1] }, d: NaN },
      'f("\\u003c/script\\u003e\\u003c!--", {"n":[1]}, null, null)',
    ],
    ['f({{a}}, {{b}}, {{@c}})', () => ({ a: () => 'x', b: marked('a<b'), c: 'g()' }), 'f("x", a<b, g())'],
    [
      "f({{a | json}}, {{$imports.json(a)}}, {{a | json 1}}, {{'a'}})",
      { a: ['<'] },
      'f(["\\u003c"], ["\\u003c"], [\n "\\u003c"\n], "a")',
    ],
    [
      'f({{a | json}}, {{b | json}})',
      { a: '["<"]', b: 'go()' },
      'f(["\\u003c"], "go()")',
      { imports: { json: String } },
    ],
    [
      'a-{{n}}; () => {{o}}; {{m}}.toFixed(); a-{{m}}',
      { n: -1, m: 1, o: {} },
      'a-(-1); () => ({}); (1).toFixed(); a-1',
    ],
    [`a = {{@b}} / 2; c = '{{b}}'`, { b: 1 }, `a = 1 / 2; c = '1'`],
    ['[{{each l}}{{$value}}{{if !$loop.last}},{{/if}}{{/each}}]', { l: ['a', 1] }, '["a",1]'],
    [
      `f('{{a}}', "{{b}}")`,
      { a: `'"\\\n\u2028<`, b: '林😀/\ud800' },
      `f('\\u0027\\u0022\\u005c\\u000a\\u2028\\u003c', "林😀/\\ud800")`,
    ],
    [`JSON.parse('{{a | json}}')`, { a: ['b'] }, `JSON.parse('[\\u0022b\\u0022]')`],
    [`f('</{{a}}>', '\\\\{{a}}')`, { a: 'script' }, `f('</\\u0073\\u0063\\u0072\\u0069\\u0070\\u0074>', '\\\\script')`],
    [`<!--\nf('{{a}}>')\n//-->`, { a: '--' }, `<!--\nf('\\u002d\\u002d>')\n//-->`],
    ['`a${ {{a}} }b${ {c: "{{a}}"}.c }`', { a: '`' }, '`a${ "`" }b${ {c: "\\u0060"}.c }`'],
    ['`{{a}}${b}{{a}}`', { a: '${`\\' }, '`\\u0024\\u007b\\u0060\\u005c${b}\\u0024\\u007b\\u0060\\u005c`'],
    ['`${{a}}`', { a: '{go()}' }, '`$\\u007bgo()}`'],
    [`a = /{{@b}}/; c = '{{a}}'`, { a: "'", b: 'x' }, `a = /x/; c = '\\u0027'`],
    [
      `f("<b>{{a}}</b>", '{{a}}</b>', \`<i>\${b}{{a}}\`, "1 < {{a}}")`,
      { a: '<' },
      `f("<b>\\u0026#60;</b>", '\\u0026#60;</b>', \`<i>\${b}\\u0026#60;\`, "1 < \\u003c")`,
    ],
    [
      'f({{a}}, {{a | json}}, {{b}})',
      () => ({ a: JSON.parse('{"__proto__":{"admin":1}}'), b: '"__proto__":' }),
      'f({["__proto__"]:{"admin":1}}, {["__proto__"]:{"admin":1}}, "\\"__proto__\\":")',
    ],
    ['f({{a}}, {{b}})', () => ({ a: 12n, b: { id: 2n ** 64n } }), 'f(12, {"id":"18446744073709551616"})'],
  ].map(inScript),
  [
    '<script type="application/json">{{a}}</script>',
    () => ({ a: JSON.parse('{"__proto__":1}') }),
    '<script type="application/json">{"__proto__":1}</script>',
  ],
  ...[
    `a = /'[/"]/ +`,
    `a = b / 2 + "/" +`,
    `a = (b) / 2; c = '/' +`,
    `if (a) /'/.test(b); c =`,
    `a.if(b) / 2; c = '/' +`,
    `a++ / 2; c = '/' +`,
    `for await (a of b) /'/.test(a); c =`,
    `function f() { return /'/ }\n/'/.test(b);\nc =`,
    `// it's\n/* "a */ b =`,
    `<!-- it's\n--> it's\nb =`,
    'a = `\'${ {class: "`"}.class }\\`${`${b}`}` +',
    `a = 'b\\\n\\'' +`,
    `<!-- <script> </script> it's\n//-->\na =`,
  ].map(endsInCode),
  refused('<script>// §{{a}}\n</script>', /JavaScript comment/),
  refused('<script>/* *§{{a}} */</script>', /JavaScript comment/),
  refused('<script>a <!-- §{{a}}\n</script>', /JavaScript comment/),
  refused('<script>a = /§{{a}}/</script>', /new RegExp/),
  refused('<script>a = /[/]§{{a}}/</script>', /regular expression/),
  refused(`<script>'\\§{{a}}'</script>`, /backslash/),
  refused(`<script>'\\u00§{{a}}'</script>`, /escape/),
  refused('<script>var a§{{a}} = 1</script>', /a name or a number/),
  refused('<script>a.§{{a}}()</script>', /a name or a number/),
  ...['var', 'let', 'const', 'function', 'class'].map((word) =>
    refused(`<script>${word} §{{a}}</script>`, /a name or a number/),
  ),
  refused(`<script>let / 2 + '/ §{{a}} '</script>`, /certainty/),
  refused('<script>a = §{{a}}000</script>', /a name or a number/),
  refused(`<script>{} /'/ + §{{a}} + '</script>`, /certainty|regular/),
  refused(`<script>a = {{if b}}'{{/if}} §{{a}}</script>`, /by the way to it/),
  refused(`<script>a = {{if b}}1{{/if}} /'/ §{{a}}</script>`, /by the way to it/),

  ['<script type=" Module ">a <!--b + {{a}}</script>', { a: 'x' }, '<script type=" Module ">a <!--b + "x"</script>'],
  [
    '<script type="application/ld+json">{"a": "{{a}}", "b": {{a}} }</script>',
    { a: '"' },
    '<script type="application/ld+json">{"a": "\\u0022", "b": "\\"" }</script>',
  ],
  ['<script type="text/html"><a href={{a}}></script>', { a: '<' }, '<script type="text/html"><a href=&#60;></script>'],
  [
    '<script type="" type="text/html">{{a}}</script><script type=text/javascript>{{a}}</script>',
    { a: 'x' },
    '<script type="" type="text/html">"x"</script><script type=text/javascript>"x"</script>',
  ],
  ['<script{{if m}} type="module"{{/if}}>f({{a}})</script>', { a: 'x' }, '<script>f("x")</script>'],
  refused('<script type="§{{a}}"></script>', /type of a <script>/),
  refused('<script{{if m}} type="text/html"{{/if}}>§{{a}}</script>', /by the way to it/),

  [
    `<a onclick="f({{a}}, '{{a}}', {{a | json}})">`,
    { a: "'" },
    `<a onclick="f(&#34;\\u0027&#34;, '\\u0027', &#34;\\u0027&#34;)">`,
  ],
  [
    '<a onclick="f(&quot;{{a}}&#x22;, &#39;{{a}}&apos;, b &amp;&amp;{{a}})">',
    { a: 'x' },
    '<a onclick="f(&quot;x&#x22;, &#39;x&apos;, b &amp;&amp;&#34;x&#34;)">',
  ],
  [`<a onclick="f('?a=1&{{a}}')">`, { a: '#39;' }, `<a onclick="f('?a=1&\\u0023\\u0033\\u0039\\u003b')">`],
  refused(`<a onclick="f('&#3§{{a}}')">`, /entity/),
  [
    '<a X-Data="f({{a}})" @click.stop="f({{a}})" x-ref="{{a}}">',
    { a: 'x' },
    '<a X-Data="f(&#34;x&#34;)" @click.stop="f(&#34;x&#34;)" x-ref="x">',
    { options: { scriptAttributes: ['x-data', '@*'] } },
  ],
  [
    '<a href="{{u}}" onclick="f({{u}})">{{u}}<script>f({{u}})</script>',
    { u: 'a:b' },
    '<a href="[about:invalid]" onclick="f(["a:b"])">[a:b]<script>f("a:b")</script>',
    { imports: { $escape: (value) => `[${value}]` } },
  ],
  // Raw tags with no text between them, which take no more time than their number.
  [
    "<script>a = '{{each l}}{{@$value}}{{/each}}{{b}}'</script>",
    { l: [1, 2], b: "'" },
    "<script>a = '12\\u0027'</script>",
  ],
  [`<script>// ${'{{@a}}'.repeat(40)}\nb = {{a}}</script>`, { a: 1 }, `<script>// ${'1'.repeat(40)}\nb = 1</script>`],
].map(byContext);
