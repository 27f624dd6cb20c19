// Each framework, as a request listener. Every route renders the view that its path names.
import 'reflect-metadata';
import { constants } from 'node:zlib';
import fastifyCompress from '@fastify/compress';
import { Catch, Controller, Get, Module, Render } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createExpressEngine } from '@onca/express';
import onca from '@onca/fastify';
import { koaEngine } from '@onca/koa';
import { OncaModule } from '@onca/nest';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import koaCompress from 'koa-compress';

const CHOICES = {
  promise: () => Promise.reject(new Error('late')),
  false: () => false,
  timeout: () => ({ timeout: 20 }),
};
const choose = ({ headers }) => (headers['x-choice'] ? CHOICES[headers['x-choice']]() : { nonce: headers['x-nonce'] });
const settingsOf = ({ streams = true }) => (streams ? { stream: choose } : { async: true });

/** The setting that docs/streaming.md gives. */
const FLUSHING = {
  zlibOptions: { flush: constants.Z_SYNC_FLUSH },
  brotliOptions: { flush: constants.BROTLI_OPERATION_FLUSH },
};

/** Sets the headers that a request asks for, as a route may have done before it renders. */
function presetHeaders({ headers }, set) {
  if (headers['x-length']) set('Content-Length', headers['x-length']);
  if (headers['x-buffering']) set('X-Accel-Buffering', headers['x-buffering']);
}

/** Each takes an engine, and gives a request listener. An error gives the status 418. With `streams: false` it only waits. */
export const SERVERS = {
  'node:http': (engine) => (request, response) => {
    presetHeaders(request, response.setHeader.bind(response));
    engine
      .sendStream(response, decodeURIComponent(request.url.slice(1)), {}, choose(request))
      .catch(() => response.writeHead(418).end());
  },

  Express(engine, given) {
    const app = express().set('views', engine.defaults.root).set('view engine', 'art');
    app.engine('art', createExpressEngine(engine, { app, ...settingsOf(given) }));
    if (given.compresses) app.use(compression());
    app.get('/:name', (request, response) => {
      presetHeaders(request, response.set.bind(response));
      response.view(request.params.name);
    });
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    return app.use((_error, _request, response, _next) => response.status(418).end());
  },

  Koa(engine, given) {
    const app = Object.assign(new Koa(), { silent: true });
    koaEngine(app, { engine, ...settingsOf(given) });
    if (given.compresses) app.use(koaCompress());
    app.use((ctx, next) => (presetHeaders(ctx, ctx.set.bind(ctx)), next()));
    return app
      .use((ctx) => ctx.render(decodeURIComponent(ctx.path.slice(1))).catch(() => (ctx.status = 418)))
      .callback();
  },

  async Fastify(engine, given) {
    const app = Fastify({ http2: given.isHttp2 });
    if (given.compresses) await app.register(fastifyCompress, FLUSHING);
    app.register(onca, { engine, ...settingsOf(given) });
    app.get('/:name', async (request, reply) => {
      presetHeaders(request, reply.header.bind(reply));
      return reply.view(request.params.name);
    });
    app.setErrorHandler((_error, _request, reply) => reply.code(418).send());
    return (await app.ready()).routing;
  },

  async 'NestJS on Express'(engine, given) {
    const app = await nestApp(engine, given);
    if (given.compresses) app.use(compression());
    app.use((request, response, next) => (presetHeaders(request, response.set.bind(response)), next()));
    return (await app.init()).getHttpAdapter().getInstance();
  },

  async 'NestJS on Fastify'(engine, given) {
    const app = await nestApp(engine, given, new FastifyAdapter({ http2: given.isHttp2 }));
    const fastify = app.getHttpAdapter().getInstance();
    if (given.compresses) await app.register(fastifyCompress, FLUSHING);
    fastify.addHook('onRequest', async (request, reply) => presetHeaders(request, reply.header.bind(reply)));
    await app.init();
    return (await fastify.ready()).routing;
  },
};

/** `@Render` takes a fixed name, so `given.names` lists the views. Decorators are called, since this is no TypeScript. */
async function nestApp(engine, given, ...adapter) {
  class Views {}
  for (const name of given.names) {
    Views.prototype[name] = () => ({});
    const descriptor = Object.getOwnPropertyDescriptor(Views.prototype, name);
    Get(name.includes('#') && adapter.length > 0 ? ':fragment' : encodeURIComponent(name))(
      Views.prototype,
      name,
      descriptor,
    );
    Render(name)(Views.prototype, name, descriptor);
  }
  Controller()(Views);
  class Teapot {
    catch(_error, host) {
      host.switchToHttp().getResponse().status(418).send();
    }
  }
  Catch()(Teapot);
  class App {}
  Module({ imports: [OncaModule.forRoot({ engine, ...settingsOf(given) })], controllers: [Views] })(App);
  return (await NestFactory.create(App, ...adapter, { logger: false })).useGlobalFilters(new Teapot());
}
