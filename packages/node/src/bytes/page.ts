import { renderToString, type RenderRequest } from '@onca/engine/internal';
import { renderToBuffer, type NodeBuffer } from './render.js';
import type { HttpResponse } from './response.js';

/** Up to this size Node sends a string sooner than bytes, since it joins that to the headers. */
const TINY_PAGE = 512;

/** By the lookups of their names: the templates whose last page was tiny. */
const wasTiny = new WeakSet<object>();

/** A page for a response: bytes, or a string if that template's last page was tiny. */
export function renderForResponse(
  call: RenderRequest & { name: string },
  data: unknown,
  response: HttpResponse,
): { page: string | NodeBuffer; length: number } {
  const lookup = call.finder.entry(call.name, call.isComputed);
  const asString = wasTiny.has(lookup);
  const page = asString ? renderToString(call, data) : renderToBuffer(call, data, response);
  const length = Buffer.byteLength(page);
  const isTiny = length <= TINY_PAGE;
  if (isTiny !== asString) wasTiny[isTiny ? 'add' : 'delete'](lookup);
  return { page, length };
}
