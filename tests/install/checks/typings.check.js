import { expect, test } from 'vitest';
import { install, MINIFIED, STANDALONE } from './project.js';

/** What compiled against art-template's typings, and what compiled against ours. */
const PROGRAM = `
  import template from 'art-template';
  declare const anyData: any, optional: { name: string } | undefined, file: string;
  interface Mine { root: string }
  export function uses(mine: Mine) {
    const html: string = template(file, anyData), maybe: string = template(file, optional);
    const compiled: string = template(file, anyData)({}) + template(file)();
    template.defaults.imports.f = (n: number) => String(n);
    template.defaults.imports.version = 2;
    const called: string = template.defaults.imports.f(1);
    const rule = { test: /@(\\w+)/, use: (match: string, code: string) => ({ code, output: 'escape' }) };
    template.defaults.rules.push(rule);
    template.defaults.htmlMinifierOptions.ignoreCustomFragments.push(/a/);
    template.defaults.htmlMinifierOptions = { collapseWhitespace: true };
    template.defaults.tenant = 'north';
    template.render('', optional, { tenant: 'north', loader: (name, options) => name + String(options.tenant) });
    template.compile('', { tenant: 'north' })(anyData);
    template.createEngine(mine).renderFile(file, {}, mine);
    template.koaEngine({ context: {} }, { tenant: 'north' });
    // @ts-expect-error: a wrong option
    template.render('', {}, { escape: 'yes', tenant: 'north' });
    return [html, maybe, compiled, called];
  }`;

const FASTIFY = `
  import onca from 'art-template/fastify';
  import Fastify from 'fastify';
  const app = Fastify();
  app.register(onca, { root: 'views', defaultContext: { name: '?' } });
  app.addHook('onRequest', async (request, reply) => void (reply.locals.name = '<'));
  app.get('/', (request, reply) => reply.view('page'));
  app.get('/async', async (request, reply): Promise<string> => reply.viewAsync('page', {}));
  // @ts-expect-error: a view has a name
  export const wrong = () => app.view(5);
  app.listen({ port: 0, host: '127.0.0.1' }).then(async (url) => {
    console.log(await (await fetch(url)).text(), await app.view('page', { name: '<' }));
    await app.close();
  });`;

test("art-template's typings, in an app that has koa without @types/koa, and Fastify's", async () => {
  const files = { 'a.cts': PROGRAM, 'a.mts': PROGRAM, 'server.cts': FASTIFY, 'server.mts': FASTIFY };
  const dependencies = {
    'art-template': `file:${STANDALONE}`,
    koa: '3',
    fastify: '5',
    typescript: '6',
    '@types/node': '22',
  };
  const { node, npx } = await install({ dependencies }, files);
  await npx('tsc', '--strict', '--exactOptionalPropertyTypes', '--module', 'nodenext', '--noEmit', 'a.cts', 'a.mts');
  await npx('tsc', '--strict', '--module', 'nodenext', '--types', 'node', '--skipLibCheck', 'server.cts', 'server.mts');
  for (const file of ['server.cjs', 'server.mjs']) expect(await node(file)).toBe(`${MINIFIED} ${MINIFIED}`);
});
