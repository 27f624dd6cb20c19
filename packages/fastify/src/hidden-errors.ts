// Fastify's default error handler sends an error's message to the visitor. Ours holds a template's source and its path.
import type { FastifyInstance, FastifyReply } from 'fastify';

/** Outside debug mode, keeps those from the visitor. The log, the `onError` hooks and the error handlers get the whole error. */
export function hideTemplateErrors(app: FastifyInstance, isDebug: () => boolean): void {
  app.addHook('onError', (_request, reply, _error, done) => {
    // For any error, since the error page may fail in its turn, and this hook runs only once.
    if (!isDebug()) hideFromLastSend(reply);
    done();
  });
}

/** Each error handler passes an error on to the next with `send`. The default one does so after it has written the log. */
function hideFromLastSend(reply: FastifyReply): void {
  const send = reply.send.bind(reply);
  reply.send = (...given: [unknown?]) => {
    const [payload] = given;
    // By its name, since a precompiled module may have an older copy of the runtime.
    if (!(payload instanceof Error) || payload.name !== 'TemplateError' || hasAnotherHandler(reply))
      return send(...given);
    return send(Object.assign(new Error('Internal Server Error'), { code: Reflect.get(payload, 'code') as unknown }));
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
