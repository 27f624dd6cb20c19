import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { folder } from '@onca/test-support/files.js';
import { node } from '@onca/test-support/processes.js';

const require = createRequire(import.meta.url);
const template = require('onca');

test('the face renders, compiles and registers', () => {
  const file = `${folder({ 'user.art': '{{name}}' })}/user.art`;
  expect([template(file, { name: 1 }), template(file)({ name: 2 }), template(file, null)({ name: 3 })]).toEqual([
    '1',
    '2',
    '3',
  ]);
  expect(template('greeting', 'hi {{name}}')({ name: 4 })).toBe('hi 4');
  expect(template('greeting', Object.create(null))).toBe('hi ');
  expect(template.compile('{{a}}', { escape: false })({ a: '<' }) + template.render('{{a}}', { a: '<' })).toBe(
    '<&#60;',
  );
  for (const call of [() => template(file, 5), () => template(), () => template(5, {})])
    expect(call).toThrow(template.TemplateError);
});

test('require and import give one instance, with every property as a named export', () => {
  const script = `
    import template, * as named from 'onca';
    import { createRequire } from 'node:module';
    const required = createRequire(import.meta.url)('onca');
    console.log(template === required, Object.keys(required).filter((key) => named[key] !== required[key]).length);`;
  expect(node(['--input-type=module', '-e', script]).stdout).toBe('true 0\n');
});

test('loading onca loads no framework, no minifier and not the command', () => {
  const { stdout } = node(['-p', "require('onca').render('{{1}}'); Object.keys(require.cache).join()"]);
  expect(stdout).toContain('acorn');
  expect(stdout).not.toMatch(/nestjs|node_modules.(?:express|koa)|html-minifier|magic-string|[\\/]cli[\\/]/);
});

test.each(['lib', 'src'])("art-template's paths under %s lead to the live defaults", (base) => {
  const { defaults } = template;
  expect(require(`onca/${base}/defaults`)).toBe(defaults);
  expect(require(`onca/${base}/runtime.js`)).toBe(defaults.imports);
  expect(require(`onca/${base}/compile/adapter/rule.native`)).toBe(defaults.rules[0]);
  expect(require(`onca/${base}/compile/adapter/rule.art`)).toBe(defaults.rules[1]);
});

test.each(
  Object.entries({
    parser: 'parse',
    compiler: 'generate',
    runtime: 'escape',
    engine: 'createEngineOn',
    node: 'createEngine',
    express: 'expressEngine',
    koa: 'koaEngine',
    nest: 'OncaModule',
  }),
)('onca/%s re-exports its package', (name, member) => expect(require(`onca/${name}`)[member]).toBeTypeOf('function'));

test.each(["require('onca/register')", "require.extensions['.art'] = require('onca').extension"])(
  '%s lets require load a template',
  (setUp) => {
    const file = `${folder({ 'page.art': "{{include './part'}}", 'part.art': '{{a}}' })}/page.art`;
    expect(node(['-p', `${setUp}; require(process.argv[1])({ a: 1 })`, file]).stdout).toBe('1\n');
  },
);

test('the contexts pass, the presets and the tools are loaded when they are first used', () => {
  const script = `
    const template = require('onca');
    template.defaults.debug = false;
    const late = () => Object.keys(require.cache).map((path) => /dist.((?:contexts|presets|tools|project|generate|warnings)-\\w+)/.exec(path)?.[1]).filter(Boolean);
    const steps = [
      () => template.render('{{a}}'),
      () => template.render('<a href="{{a}}">', {}, { escape: 'context' }),
      () => template.presets.ejs,
      () => template.analyze('{{a}}'),
    ];
    console.log(steps.map((step) => (step(), late().join())).join(';'))`;
  expect(node(['-e', script]).stdout).toBe(
    ';contexts-contexts;contexts-contexts,presets-load;contexts-contexts,presets-load,tools-analyze,warnings-warnings\n',
  );
});
