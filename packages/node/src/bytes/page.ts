import { renderToPromise, renderToString, type RenderRequest } from '@onca/engine/internal';
import type { NodeBuffer } from './node-buffer.js';
import { renderToBuffer, renderToBufferAsync } from './render.js';
import type { HttpResponse } from './response.js';

type NamedRequest = RenderRequest & { name: string };

/** Up to this size Node sends a string sooner than bytes, since it joins that to the headers. */
const TINY_PAGE = 512;

/** By the lookups of their names: the templates whose last page was tiny. */
const wasTiny = new WeakSet<object>();

/** A page for a response: bytes, or a string if that template's last page was tiny. */
export function renderForResponse(
  call: NamedRequest,
  data: unknown,
  response: HttpResponse,
): { page: string | NodeBuffer; length: number } {
  const lookup = call.finder.entry(call.name, call.isComputed);
  const page = wantsString(call, lookup) ? renderToString(call, data) : renderToBuffer(call, data, response);
  return { page, length: noteLength(lookup, page) };
}

export async function renderForResponseAsync(
  call: NamedRequest,
  data: unknown,
  response: HttpResponse,
): Promise<string | NodeBuffer> {
  const lookup = call.finder.entry(call.name, call.isComputed);
  const page = await (wantsString(call, lookup)
    ? renderToPromise(() => call, data)
    : renderToBufferAsync(call, data, response));
  noteLength(lookup, page);
  return page;
}

function wantsString({ finder }: NamedRequest, lookup: object): boolean {
  return wasTiny.has(lookup) || finder.settings.views !== undefined;
}

function noteLength(lookup: object, page: string | NodeBuffer): number {
  const length = Buffer.byteLength(page);
  const isTiny = length <= TINY_PAGE;
  if (isTiny !== (typeof page === 'string')) wasTiny[isTiny ? 'add' : 'delete'](lookup);
  return length;
}
