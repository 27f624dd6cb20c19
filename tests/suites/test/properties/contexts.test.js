// parse5 and acorn judge what `escape: 'context'` prints.
import { runInNewContext } from 'node:vm';
import { createEngine } from '@onca/node';
import { parse as parseScript } from 'acorn';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import {
  createPagesEngine,
  damagedPages,
  dataWith,
  hostileText,
  hostileValue,
  pages,
} from '@onca/test-support/hostile.js';

const engine = createPagesEngine(createEngine, { debug: false, minimize: false });

function compiles(source) {
  try {
    // With a value that is no name, for a page that is so damaged that it reads as XML.
    return engine.compile(source)(dataWith('<', '<')) !== undefined;
  } catch (error) {
    if (!/^(?:unsafe-context|syntax|\w+-block)$/.test(error.code)) throw error;
    return false;
  }
}

const nodesOf = (node) => [node, ...((node.content ?? node).childNodes ?? []).flatMap(nodesOf)];
const textOf = (node) => node.childNodes.map(({ value }) => value ?? '').join('');

const isJson = (node) =>
  node.type === 'Literal' || node.type === 'TemplateElement'
    ? !node.regex
    : (node.type === 'UnaryExpression' && node.operator === '-' && isJson(node.argument)) ||
      (node.type === 'ArrayExpression' && node.elements.every((item) => item && isJson(item))) ||
      (node.type === 'ObjectExpression' &&
        node.properties.every(({ key, value }) => key && isJson(key) && isJson(value)));

/** A script's tree, in which one JSON value is as good as another. */
function syntaxOf(code) {
  try {
    return JSON.stringify(
      parseScript(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true }),
      (key, value) =>
        /^(?:start|end|directive)$/.test(key) ? undefined : value?.type && isJson(value) ? 'value' : value,
    );
  } catch {
    return 'no script';
  }
}

const schemeOf = (url) => (URL.canParse(url, 'https://a.test') ? new URL(url, 'https://a.test').protocol : 'https:');

function shapeOf(html, scriptingEnabled) {
  const [markup, scripts, schemes] = [[], [], new Set()];
  for (const node of nodesOf(parse(`<body>${html}`, { scriptingEnabled }))) {
    if (node.nodeName !== '#text')
      markup.push([node.nodeName, ...(node.attrs ?? []).map(({ name }) => name)].join(' '));
    // MathML has no scripts, whatever an element is named.
    if (node.nodeName === 'script' && !node.namespaceURI.endsWith('MathML')) scripts.push(syntaxOf(textOf(node)));
    for (const { name, value } of node.attrs ?? []) {
      if (/^on[a-z]{4}/.test(name)) scripts.push(syntaxOf(value));
      if (/^(?:href|src|formaction)$/.test(name) && /^(?:a|img|input|script)$/.test(node.nodeName))
        schemes.add(schemeOf(value));
    }
  }
  return { markup, scripts, runsUrl: schemes.has('javascript:') || schemes.has('data:') };
}

test.each([true, false])('no data changes the elements, attributes or scripts of a page (scripting: %s)', (scripting) =>
  fc.assert(
    fc.property(pages.filter(compiles), hostileValue, hostileValue, (source, a, b) => {
      const shape = shapeOf(engine.render(source, dataWith(a, b)), scripting);
      expect(shape).toEqual(shapeOf(engine.render(source, dataWith('x', 'x')), scripting));
    }),
  ),
);

test.each([true, false])('nor of a damaged page that still compiles (scripting: %s)', (scripting) =>
  fc.assert(
    fc.property(damagedPages.filter(compiles), hostileText, hostileText, (source, a, b) => {
      const shapeWith = (...values) => shapeOf(engine.render(source, dataWith(...values)), scripting);
      const [shape, harmless] = [shapeWith(a, b), shapeWith('x', 'x')];
      expect(shape.markup).toEqual(harmless.markup);
      // An empty value lets the template's own texts meet, as in `&{{a}}quot;`, which is the author's doing.
      expect(shape.scripts).toEqual(shapeWith(a && 'x', b && 'x').scripts);
      if (!harmless.runsUrl) expect(shape.runsUrl).toBe(false);
    }),
  ),
);

test('nine in ten of the pages compile', () => {
  expect(fc.sample(pages, 300).filter(compiles).length).toBeGreaterThan(270);
});

test('a value reads back as it was given', () => {
  const source = `<a title="{{a}}" href="/?q={{a}}" onclick="see({{b}}, '{{a}}', &quot;&{{a}}&quot;)">{{a}}</a>
    <script>see({{b}}, "{{a}}", '<{{a}}', {{b | json}}, JSON.parse('{{b | json}}'))</script>
    <script type="application/json">[{{b}}, "{{a}}"]</script>`;
  // HTML itself has no way to write these two.
  const text = fc.oneof(hostileText, fc.string({ unit: 'binary' })).filter((a) => !/[\0\r]/.test(a));
  const run = (code) => JSON.parse(runInNewContext(code, { see: (...values) => JSON.stringify(values) }));
  fc.assert(
    fc.property(text, hostileValue, (a, b) => {
      const [link, script, json] = nodesOf(parse(engine.render(source, { a, b })))
        .filter(({ attrs }) => attrs)
        .slice(3);
      const [title, href, onclick] = link.attrs.map(({ value }) => value);
      expect([textOf(link), title, new URL(href, 'https://a.test').searchParams.get('q')]).toEqual([a, a, a]);
      expect(run(onclick)).toEqual([b, a, `&${a}`]);
      expect(run(textOf(script))).toEqual([b, a, `<${a}`, b, b]);
      expect(JSON.parse(textOf(json))).toEqual([b, a]);
    }),
  );
});

test('harmless values read back unchanged, in every place that checks or encodes them', () => {
  const oneOf = (...texts) => fc.constantFrom(...texts);
  const cssValue = fc
    .array(oneOf('0', '-1.5em', '#0af', 'rgb(0 0 0 / 50%)', 'calc(1px + 2%)', 'url(/a.png?b=1)', '"A B"', '宋体'), {
      minLength: 1,
      maxLength: 3,
    })
    .map((parts) => parts.join(' '));
  const values = fc.record({
    text: fc.oneof(hostileText, fc.string({ unit: 'binary' })).filter((text) => !/[\0\r]/.test(text)),
    url: fc.webUrl({ withQueryParameters: true, withFragments: true }),
    image: oneOf('data:image/svg+xml,%3Csvg/%3E', 'data:image/png;base64,AA==', 'cid:a@b', '/a b.png'),
    css: cssValue,
    style: fc
      .array(fc.tuple(oneOf('top', '--a', 'font-family'), cssValue))
      .map((all) => all.map((pair) => pair.join(': ')).join('; ')),
    query: fc.dictionary(fc.string(), fc.string()).map((fields) => new URLSearchParams(fields)),
    name: fc.stringMatching(/^[a-z]{1,8}$/),
    level: fc.integer({ min: 1, max: 6 }),
    big: fc.bigInt(),
  });
  const source = `<h{{level}} title={{text}} href={{url}} style="{{style}}" poster="{{image}}"></h{{level}}>
    <img src="{{image}}" href="{{name}}?a=1&q={{text}}" style="a: {{css}}" formaction="{{url || '#'}}">
    <a href="/?{{query}}" src="{{name}}&q={{text}}"></a>
    <script src="{{'/js/' + name}}.js">see(\`{{text}}\`, '<b>{{text}}</b>', String({{big}}))</script>
    <style>a { b: "{{text}}" }</style>`;
  const unescapeCss = (css) => css.replace(/\\([\da-f]+) /g, (_, code) => String.fromCharCode(parseInt(code, 16)));
  fc.assert(
    fc.property(values, (data) => {
      const { text, url, image, css, style, query, name, level, big } = data;
      const elements = nodesOf(parse(`<body>${engine.render(source, data)}`)).filter(({ attrs }) => attrs);
      const [heading, img, link, script, sheet] = elements.slice(3);
      const valuesOf = ({ attrs }) => attrs.map(({ value }) => value);
      const encoded = encodeURIComponent(text.toWellFormed());
      expect([heading.nodeName, ...valuesOf(heading)]).toEqual([`h${level}`, text, url, style, image]);
      expect(valuesOf(img)).toEqual([image, `${name}?a=1&q=${encoded}`, `a: ${css}`, url]);
      expect([...valuesOf(link), ...valuesOf(script)]).toEqual([
        `/?${query}`,
        `${name}&q=${encoded}`,
        `/js/${name}.js`,
      ]);
      const [literal, html, digits] = runInNewContext(textOf(script), { see: (...all) => all });
      expect([literal, textOf(nodesOf(parse(html)).find((node) => node.nodeName === 'b')), digits]).toEqual([
        text,
        text,
        `${big}`,
      ]);
      expect(unescapeCss(textOf(sheet))).toBe(`a { b: "${text}" }`);
    }),
  );
});

test('a script is loaded only from a listed place', () =>
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...'/ /js/ js .. . %2e \\ // a.test https: @ ? # &#46; \t'.split(' '))),
      (parts) => {
        const html = engine.render('<script src="{{a}}{{b}}"></script>', { a: parts[0], b: parts.slice(1).join('') });
        const [{ value }] = nodesOf(parse(html)).find((node) => node.nodeName === 'script').attrs;
        // An empty URL loads nothing.
        expect(new URL(value || 'about:invalid', 'https://site.test/page/').href).toMatch(
          /^(?:about:invalid$|https:\/\/site\.test\/js\/)/,
        );
      },
    ),
  ));

test('no value changes the elements of XML, or ends its CDATA', () => {
  const source = '<?xml version="1.0"?><feed a="{{a}}">{{a}}<b><![CDATA[{{a}}{{b}}>]]></b><!-- {{a}}{{b}}> --></feed>';
  const marksOf = (xml) => xml.match(/<|\]\]>|-->|"/g);
  fc.assert(
    fc.property(hostileText, hostileText, (a, b) => {
      expect(marksOf(engine.render(source, { a, b }))).toEqual(marksOf(source));
    }),
  );
});

test('every form prints the same, and minifying changes no shape', () =>
  fc.assert(
    fc.asyncProperty(pages.filter(compiles), hostileValue, hostileValue, async (source, a, b) => {
      const html = engine.render(source, dataWith(a, b));
      expect(await engine.renderAsync(source, dataWith(Promise.resolve(a), b))).toBe(html);
      for (const wrapped of [source, `{{block 'a'}}${source}{{/block}}{{push 'a'}}{{/push}}`]) {
        engine.register('page', wrapped);
        expect(engine.renderFileToBuffer('page', dataWith(a, b)).toString()).toBe(html);
        expect(engine.renderFile('page', dataWith(a, b))).toBe(html);
      }
      expect(shapeOf(engine.render(source, dataWith(a, b), { minimize: true }), true)).toEqual(shapeOf(html, true));
    }),
  ));
