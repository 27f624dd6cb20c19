import 'reflect-metadata';
import { Controller, Get, Module, Render, Res } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { createEngine, createExpressEngine } from 'onca';
import { OncaModule, OncaService } from 'onca/nest';
import { filters, viewPath, workloads } from '../workloads.js';

const HTML = 'text/html; charset=utf-8';

export async function listenerFor(platform, way) {
  const engine = createEngine({ root: viewPath(''), imports: filters });
  const byHand = {
    buffer: (reply, name, data) => void reply.type(HTML).send(engine.renderFileToBuffer(name, data)),
    send: (reply, name, data) => engine.send(platform === 'fastify' ? reply.hijack().raw : reply, name, data),
  }[way];

  class Pages {}
  for (const [name, data] of Object.entries(workloads)) {
    Pages.prototype[name] = byHand ? (reply) => byHand(reply, name, data) : () => ({ ...data });
    const descriptor = Object.getOwnPropertyDescriptor(Pages.prototype, name);
    Get(name)(Pages.prototype, name, descriptor);
    if (byHand) Res()(Pages.prototype, name, 0);
    else Render(name)(Pages.prototype, name, descriptor);
  }
  Controller()(Pages);
  class App {}
  Module({ imports: [OncaModule.forRoot({ engine })], controllers: [Pages] })(App);

  const adapter = platform === 'fastify' ? new FastifyAdapter() : new ExpressAdapter();
  const app = await (await NestFactory.create(App, adapter, { logger: false })).init();
  // Both keep `@Render()` from sending bytes, and leave the rest of its way as it is.
  if (way === 'string' && platform === 'express') adapter.getInstance().engine('art', createExpressEngine(engine));
  if (way === 'string') app.get(OncaService).renderView = OncaService.prototype.renderView;
  return platform === 'fastify' ? (await adapter.getInstance().ready()).routing : adapter.getInstance();
}
