// Pages with tags in every kind of place, and values that try to leave it.
import fc from 'fast-check';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''));
const concat = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

/** Each sets `hacked` if it gets to run. */
export const ATTACKS = [
  '<img src=x onerror=hacked=1>',
  '" onclick="hacked=1" autofocus onfocus="hacked=1',
  "' onclick='hacked=1",
  ' onclick=hacked=1 ',
  '</script><script>hacked=1</script>',
  '</style></title></textarea></noscript><script>hacked=1</script>',
  '--><script>hacked=1</script>',
  'javascript:hacked=1;void 0//',
  ' \x01JaVa\tScRiPt:hacked=1;void 0//',
  "');hacked=1;//",
  '");hacked=1;//',
  "\\');hacked=1;//",
  '&#39;);hacked=1;//',
  '#39;);hacked=1;//',
  '${hacked=1}`;hacked=1;`',
  '\nhacked=1\n',
  'hacked=1',
  '/;hacked=1;//',
  '&quot;);hacked=1;//',
  "' onclick='hacked=1' a='",
  'a:b;}</style><img src=x onerror=hacked=1>',
];

const SHARDS = `" ' \` \\ < > / ! - -- & # ; : ( ) { } [ ]] * = , ? % a 1 java script javascript colon quot <!-- <script data: text/html, url( 林 \u2028 \0`;
export const hostileText = fc.oneof(oneOf(...ATTACKS), joined(oneOf(...SHARDS.split(' '), ' ', '\n', '\t'), 4));
export const hostileValue = fc.oneof(
  { weight: 5, arbitrary: hostileText },
  fc.oneof(oneOf(-1, 0.5, null, true), fc.array(hostileText, { maxLength: 2 }), fc.record({ key: hostileText })),
);

const tag = oneOf('{{a}}', '{{b}}', '<%= a %>');

/** Parts in a row, some of them in conditions and loops. */
const flowing = (part, maxLength = 3) =>
  joined(
    fc.oneof(
      { weight: 6, arbitrary: part },
      concat('{{if yes}}', part, '{{/if}}'),
      concat(oneOf('{{if no}}', '{{if yes}}'), part, '{{else}}', part, '{{/if}}'),
      concat('{{each twice}}', part, '{{/each}}'),
    ),
    maxLength,
  );
const among = (texts, maxLength) => flowing(fc.oneof(tag, oneOf(...texts)), maxLength);

const url = among(['/', '/a/', '?q=', '&', '&amp;', '#', ':', 'java', 'https://a.test/', ' ', ', ', ' 2x, '], 4);
const css = flowing(
  concat(
    oneOf('§;', 'a: §;', 'a: §%;', 'a: url(§);', "a: url('/§?§');", "a: '§';", '/* § */', 'a: rgb(§, §);'),
    '',
  ).map((text) => text.replaceAll('§', '{{a}}')),
);

const statement = (quote) =>
  fc.oneof(
    concat('see(', tag, ');'),
    concat(`see(${quote}`, among(['a', '&', '<', '</', '\\\\', '//', '/*', '--', '>']), `${quote});`),
    concat('see(1-', tag, ', () => ', tag, ');'),
    concat('see(`a${ ', tag, ' }`);'),
    concat('see(`', among(['a', '$', '${1}', '<b>']), '`);'),
    concat(`see(/{{@word}}/, ${quote}<b>`, tag, `</b>${quote});`),
    oneOf(`see(/${quote}/);`, `see(1 / 2, (1) / 2);`, `if (1) /${quote}/;`, `// ${quote}\n`, `/* ${quote} */`, '{}\n'),
  );
const script = flowing(fc.oneof(statement("'"), statement('"')), 4);

const attribute = fc.oneof(
  concat(oneOf(' title', ' class', ' data-a'), '="', among(['a', ' ', "'", '>']), '"'),
  concat(" id='", among(['a', '"']), "'"),
  concat(oneOf(' href', ' src', ' srcset', ' xlink:href', ' formaction'), '="', url, '"'),
  concat(oneOf(' lang=', ' dir=a', ' href=', ' src=/a?b=', ' style=top:'), tag, oneOf('', 'b', '{{b}}'), ' '),
  oneOf(' href="{{a}}&q={{b}}"', ` href="{{b || '#'}}"`, ` href="{{@word}}/{{a}}"`, ' poster="{{a}}"'),
  concat(' style="', css, '"'),
  concat(' onclick="', flowing(fc.oneof(statement("'"), statement('&quot;'))), '"'),
  oneOf(' hidden', ' a=b', "{{yes ? ' checked' : ''}}"),
);

const { element } = fc.letrec((tie) => ({
  element: fc.oneof(
    { depthSize: 'small', maxDepth: 2 },
    tag,
    concat('<a', flowing(attribute), '>a</a>'),
    concat(oneOf('<img', '<input'), flowing(attribute), '>'),
    concat('<script>', script, '</script>'),
    concat('<script src="', oneOf('', '/js/', 'https://a.test'), tag, oneOf('', '/a.js'), '"></script>'),
    concat('<h{{level}}>', tag, '</h{{level}}>'),
    oneOf("<style>{{include 'static'}}</style>", "<script>{{include 'static'}}\n;see({{a}})</script>"),
    concat('<style>a { ', css, '}</style>'),
    concat('<!--', among([' ', '-', '>', '<a href="', '!']), ' -->'),
    concat('<textarea>', among(['<a href="', ' ']), '</textarea>'),
    oneOf('p', 'svg', 'noscript', 'math', 'desc', 'mi').chain((name) =>
      concat(`<${name}>`, flowing(tie('element')), `</${name}>`),
    ),
  ),
}));

/** Pages as people write them. Nearly all compile. */
export const pages = flowing(element, 4);

const SCRAPS = `< > " ' \` / = \\ - & <!-- --> <a <svg> </svg> <p> </p> </div> <math> <annotation-xml> <foreignObject> <textarea> </textarea> &quot <title> </title> <script> </script> <style> </style> <noscript> </noscript> <![CDATA[ ]]> href= onclick= // /* */ ( ) { } {{a}} {{b}}`;

/** The same with a few scraps put in anywhere between tags. Many do not compile. */
export const damagedPages = fc
  .tuple(pages, fc.array(fc.tuple(fc.nat(), oneOf(...SCRAPS.split(' '), ' ', '\n')), { minLength: 1, maxLength: 3 }))
  .map(([page, scraps]) => {
    const parts = page.match(/\{\{.*?\}\}|<%.*?%>|[^]/g) ?? [];
    for (const [at, scrap] of scraps) parts.splice(at % (parts.length + 1), 0, scrap);
    return parts.join('');
  });

export const dataWith = (a, b) => ({ a, b, yes: true, no: false, twice: [1, 2], level: 2, word: 'w' });

/** Gives an engine what the pages need. */
export function createPagesEngine(createEngine, options) {
  const engine = createEngine({ escape: 'context', scriptSources: ['/js/'], ...options });
  engine.register('static', '/* {{@word}} */');
  return engine;
}
