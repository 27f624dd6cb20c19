// Fastify's default error handler sends an error's message to the visitor. Ours holds a template's source and its path.
import { TemplateError } from '@onca/node';
import type { FastifyInstance, FastifyReply } from 'fastify';

/** Outside debug mode, keeps those from the visitor. The log, the `onError` hooks and the error handlers get the whole error. */
export function hideTemplateErrors(app: FastifyInstance, isDebug: () => boolean): void {
  app.addHook('onError', (_request, reply, error, done) => {
    if (isTemplateError(error) && !isDebug()) hideFromLastSend(reply);
    done();
  });
}

/** By its name too, since a precompiled module may have another copy of the runtime. */
function isTemplateError(error: unknown): error is TemplateError {
  return error instanceof Error && error.name === TemplateError.prototype.name;
}

/** Each error handler passes an error on to the next with `send`. The default one does so after it has written the log. */
function hideFromLastSend(reply: FastifyReply): void {
  const send = reply.send.bind(reply);
  reply.send = (payload?: unknown) => {
    if (!isTemplateError(payload) || hasAnotherHandler(reply)) return send(payload);
    return send(Object.assign(new Error('Internal Server Error'), { code: payload.code }));
  };
}

/** Fastify keeps that to itself. If its insides change, the answer is no, and the source stays hidden. */
function hasAnotherHandler(reply: FastifyReply): boolean {
  const key = Object.getOwnPropertySymbols(reply).find(
    ({ description }) => description === 'fastify.reply.nextErrorHandler',
  );
  const next = key && (Reflect.get(reply, key) as { func?: unknown } | false | undefined);
  return typeof next === 'object' && typeof next.func === 'function';
}
