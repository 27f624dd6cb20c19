// A request, from its lookup to its result, with `bail` applied to both.
import type { NodeBuffer, RenderFunction } from '../options/types.js';
import { renderableOf, type Request } from '../request.js';
import { FAILED, functionOf, recover, runToBuffer, runToPromise, runToString, startRender } from './run.js';
import { Template } from './template.js';

export function serveString(request: Request, data: unknown): string {
  try {
    return runToString(request.library.settings, renderableOf(request), data);
  } catch (error) {
    return recoverFrom(error, request);
  }
}

export async function servePromise(request: Request, data: unknown): Promise<string> {
  try {
    return await runToPromise(request.library.settings, renderableOf(request), data);
  } catch (error) {
    return recoverFrom(error, request);
  }
}

export function serveBuffer(request: Request, data: unknown): NodeBuffer {
  try {
    return runToBuffer(request.library.settings, renderableOf(request), data);
  } catch (error) {
    return Buffer.from(recoverFrom(error, request));
  }
}

/** A source with a name is registered: for the cache, or `always` also for debug mode. */
export function serveFunction(request: Request, always = false): RenderFunction {
  const { library, source, name } = request;
  try {
    if (source !== null)
      return functionOf(name === null ? library.fromSource(source, null) : library.register(source, name, always));
    startRender();
    const found = library.entry(name, false).find();
    return found instanceof Template ? functionOf(found) : (data) => runToString(library.settings, found, data);
  } catch (error) {
    recoverFrom(error, request);
    return () => FAILED;
  }
}

function recoverFrom(error: unknown, { library, name, source }: Request): string {
  return recover(error, library.settings, name, source);
}
