// An engine that does not know its app cannot give that a class of views before the first lookup.
// So it extends Express's own class, in each copy of Express that is loaded by now, or by the first request.
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { extendLookup } from './lookup.js';

const FIRST_REQUEST = 'http.server.request.start';

export const HIDDEN_SETTINGS =
  "Onca cannot reach this Express app's 'view options' and 'view cache', because a field named settings in " +
  "app.locals, res.locals or the render data hides the app's own. Rename that field, or pass the app, " +
  'as in createExpressEngine({ app }), or give the options to createExpressEngine with viewOptions: false.';

export function extendEveryLookup(): void {
  extendLoaded();
  unsubscribe(FIRST_REQUEST, onFirstRequest);
  subscribe(FIRST_REQUEST, onFirstRequest);
}

function onFirstRequest(): void {
  // Not while the channel is going through its subscribers.
  queueMicrotask(() => unsubscribe(FIRST_REQUEST, onFirstRequest));
  extendLoaded();
}

function extendLoaded(): void {
  const { _cache: loaded = {} } = process.getBuiltinModule('node:module') as {
    _cache?: NodeJS.Dict<{ exports: unknown }>;
  };
  for (const path in loaded)
    if (path.endsWith('view.js') && /express[^\\/]*[\\/]lib[\\/]view\.js$/.test(path))
      extendLookup(loaded[path]!.exports);
}
