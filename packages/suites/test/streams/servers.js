// Each framework with `stream`, as a request listener or a server. Every route renders the view that its path names.
import { constants } from 'node:zlib';
import fastifyCompress from '@fastify/compress';
import { createExpressEngine } from '@onca/express';
import onca from '@onca/fastify';
import { koaEngine } from '@onca/koa';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import Koa from 'koa';
import koaCompress from 'koa-compress';

const stream = ({ headers }) => (headers['x-choice'] ? CHOICES[headers['x-choice']]() : { nonce: headers['x-nonce'] });
const CHOICES = { promise: () => Promise.reject(new Error('late')), false: () => false };

/** Sets the length that a request asks for, as a route may have done for some other body. */
const presetLength = ({ headers }, set) => headers['x-length'] && set('Content-Length', headers['x-length']);

/** Each takes an engine, and gives a request listener. An error gives the status 418. */
export const SERVERS = {
  'node:http': (engine) => (request, response) => {
    presetLength(request, response.setHeader.bind(response));
    engine.sendStream(response, request.url.slice(1), {}, stream(request)).catch(() => response.writeHead(418).end());
  },

  Express(engine, { compresses }) {
    const app = express().set('views', engine.defaults.root).set('view engine', 'art');
    app.engine('art', createExpressEngine(engine, { app, stream }));
    if (compresses) app.use(compression());
    app.get('/:name', (request, response) => {
      presetLength(request, response.set.bind(response));
      response.view(request.params.name);
    });
    // eslint-disable-next-line no-unused-vars -- Express knows an error handler by its four parameters
    return app.use((_error, _request, response, _next) => response.status(418).end());
  },

  Koa(engine, { compresses }) {
    const app = Object.assign(new Koa(), { silent: true });
    koaEngine(app, { engine, stream });
    if (compresses) app.use(koaCompress());
    app.use((ctx, next) => (presetLength(ctx, ctx.set.bind(ctx)), next()));
    return app.use((ctx) => ctx.render(ctx.path.slice(1)).catch(() => (ctx.status = 418))).callback();
  },

  async Fastify(engine, { compresses, isHttp2 }) {
    const app = Fastify({ http2: isHttp2 });
    // The setting that docs/streaming.md gives.
    if (compresses)
      await app.register(fastifyCompress, {
        zlibOptions: { flush: constants.Z_SYNC_FLUSH },
        brotliOptions: { flush: constants.BROTLI_OPERATION_FLUSH },
      });
    app.register(onca, { engine, stream });
    app.get('/:name', async (request, reply) => {
      presetLength(request, reply.header.bind(reply));
      return reply.view(request.params.name);
    });
    app.setErrorHandler((_error, _request, reply) => reply.code(418).send());
    return (await app.ready()).routing;
  },
};
