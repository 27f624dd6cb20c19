// A program that calls views in every way that is typed. Each wrong call has `@ts-expect-error` before it.
export const VIEWS = {
  'src/model.ts': 'export interface Order { id: number }\nexport interface User { name: string }',
  'src/mail/model.ts': 'export default interface Order { code: string }',
  'src/filters.ts': 'export const up = (text: string): string => text.toUpperCase();',
  'onca.config.ts': `import type { Config } from 'onca';
    export default { root: 'views', importsModule: './src/filters.ts' } satisfies Config;`,
  'views/order.art': `{{/* @import { Order } from '../src/model'
    @param {Order} order
    @param {string} [title] */}}{{extend './layout' {} }}
    {{block 'rows'}}{{order.id}}{{/block}}{{block 'count'}}{{title ?? '' | up}}{{/block}}`,
  'views/layout.art': "{{block 'rows'}}{{/block}}{{block 'count'}}{{/block}}{{block 'foot'}}{{/block}}",
  'views/account/index.art':
    "{{/* @import { User } from '../../src/model' @param {User} user @param {number} n */}}{{user.name}}",
  'views/receipt.art': "{{/* @import Order from '../src/mail/model' @param {Order} order */}}{{order.code}}",
  'views/any.art': '{{include part}}',
  'mail/welcome.art': '{{/* @param {string} name */}}{{name}}',
};

const wrong = (...calls) => calls.map((call) => `// @ts-expect-error\n${call};`).join('\n');

/** The calls that every way has in common. */
const callsOf = (call, before = '') => `
  ${call}(${before}'order', { order });
  ${call}(${before}'order.art', { order, title: 'a' });
  ${call}(${before}'./order#rows', { order });
  ${call}(${before}'order#rows, foot', { order });
  ${call}(${before}'receipt', { order: { code: 'a' } });
  ${call}(${before}'page');
  ${call}(${before}'page', { anything: 1 });
  ${call}(${before}'any#whichever');
  ${call}(${before}computed, { anything: 1 });
  ${call}(${before}\`pages/\${computed}\`);
  ${call}(${before}computed ? 'page' : 'part');
  ${wrong(
    `${call}(${before}'ordre', { order })`,
    `${call}(${before}computed ? 'page' : 'prat')`,
    `${call}(${before}'order#row', { order })`,
    `${call}(${before}'order#rows,fot', { order })`,
    `${call}(${before}'order')`,
    `${call}(${before}'order', {})`,
    `${call}(${before}'order', { order, titel: 'a' })`,
    `${call}(${before}'order', { order: { id: '1' } })`,
    `${call}(${before}'receipt', { order })`,
  )}`;

const inRequest = (call) => `${callsOf(call)}
  ${call}('account/index', { n: 1 });
  ${wrong(`${call}('account/index', {})`, `${call}('account/index', { n: 1, user: 5 })`)}`;

const IMPORTS = `
  import type { ServerResponse } from 'node:http';
  import express from 'express';
  import Fastify from 'fastify';
  import Koa from 'koa';
  import { of } from 'rxjs';
  import template, { createEngine, createExpressEngine, koaEngine, loadConfig, type Engine } from 'onca';
  import plugin from 'onca/fastify';
  import { OncaModule, OncaService, RenderView } from 'onca/nest';
  declare const computed: string, response: ServerResponse, service: OncaService;
  const order = { id: 1 };
  const engine = createEngine(loadConfig().options);
  export const loose: Engine = engine;
  const [app, koa, fastify] = [express(), new Koa(), Fastify()];
  app.engine('art', createExpressEngine(engine, { app }));
  koaEngine(koa, { engine });
  fastify.register(plugin, { engine });
  OncaModule.forRoot({ engine });
  template('/any/file', { order });`;

export const TYPED = `${IMPORTS}
  import type { MailViews } from './mail-views.js';
  declare global { namespace Onca { interface Locals { user: { name: string } } } }
  ${callsOf('engine.renderFile')}
  ${callsOf('engine.send', 'response, ')}
  export const pages: [Promise<string>, Buffer] = [engine.renderFileAsync('order', { order }, { debug: true }), engine.renderFileToBuffer('page')];
  ${wrong("engine.renderFileAsync('order')", "engine.renderFileToBuffer('ordre')", "engine.renderFile('account/index', { n: 1 })")}
  const mail = createEngine<MailViews>({ root: 'mail' });
  mail.renderFile('welcome', { name: 'a' });
  ${wrong("mail.renderFile('order', { order })", "mail.renderFile('welcome', {})")}
  app.get('/', (_request, res) => { ${inRequest('res.view')}
    res.view('account', { n: 1 });
  });
  koa.use((ctx) => { ${inRequest('ctx.render')}
    ctx.render('order', { order, writeResp: false });
  });
  fastify.get('/', (_request, reply) => { ${inRequest('reply.view')}
    reply.viewAsync('order', { order }, { layout: false });
    fastify.view('order', { order }, (_error, html) => html?.length);
    ${wrong("reply.viewAsync('order', {})", "fastify.view('ordre')")}
  });
  ${callsOf('service.renderFile')}
  ${wrong("service.renderFileAsync('order')", "service.renderView('ordre')")}
  export class Pages {
    @RenderView('order') plain() { return { order }; }
    @RenderView('order#rows') async promised(id: number) { return { order: { id }, title: 'a', more: 1 }; }
    @RenderView('order') observed() { return of({ order }); }
    @RenderView('account') withLocals() { return { n: 1 }; }
    @RenderView('page') nothing() {}
    @RenderView('page') undeclared() { return { anything: 1 }; }
    @RenderView(computed) computed() { return { anything: 1 }; }
    ${wrong(
      "@RenderView('ordre') name() { return { order }; }",
      "@RenderView('order#row') fragment() { return { order }; }",
      "@RenderView('order') missing() { return {}; }",
      "@RenderView('order') none() {}",
      "@RenderView('order') async misspelt() { return { order, titel: 'a' }; }",
      "@RenderView('order') wrongItem() { return of({ order: 1 }); }",
    )}
  }`;

/** What must compile without the generated file. */
export const LOOSE = `${IMPORTS}
  export function generic<Name extends string, Data extends object>(name: Name, data: Data) {
    fastify.get('/', (_request, reply) => reply.view(name, data));
    koa.use((ctx) => ctx.render(name, data));
    app.get('/', (_request, res) => res.view(name, data));
    return [engine.renderFile(name, 5), service.renderFile(name, data), fastify.view(name, undefined, () => {})];
  }
  engine.renderFile = (name, data) => name.toUpperCase() + String(data);
  export const same: ReturnType<typeof createEngine> = template;
  export const parameters: Parameters<OncaService['renderFile']> = ['any', {}];
  export class Mine extends OncaService {
    override renderFile(name: string, data?: object): string { return super.renderFile(name, data); }
    @RenderView('any') page(): object { return {}; }
  }
  export const unused = [computed, response, of];`;

export const IMPORTED = `
  import page from '../views/order.art';
  declare const computed: string;
  const order = { id: 1 };
  export const html: string[] = [page({ order }), page.fragment('rows,count')({ order }), page.fragment(computed)({ order })];
  ${wrong('page()', "page({ order, titel: 'a' })", "page.fragment('row')", "page.fragment('rows')({})")}`;
