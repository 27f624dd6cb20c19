import { isAscii } from 'node:buffer';
import { renderToString, type RenderRequest } from '@onca/engine/internal';
import { renderToBuffer, type NodeBuffer } from './render.js';
import type { HttpResponse } from './response.js';

/** Up to this size Node sends any string sooner than bytes, since it joins that to the headers. */
const SMALL_PAGE = 512;
/** An ASCII string needs no encoding. But from 128 KiB, headers included, V8 gives it memory pages of its own. */
const LARGE_PAGE = 124 * 1024;

/** By the lookups of their names: the templates whose last page would have been slower as a string. */
const prefersBytes = new WeakSet<object>();

/** A page for a response, as a string or as bytes, whichever was faster for that template's last one. */
export function renderForResponse(
  call: RenderRequest & { name: string },
  data: unknown,
  response: HttpResponse,
): { page: string | NodeBuffer; length: number } {
  const lookup = call.finder.entry(call.name, call.isComputed);
  const asBytes = prefersBytes.has(lookup);
  const page = asBytes ? renderToBuffer(call, data, response) : renderToString(call, data);
  const length = Buffer.byteLength(page);
  const suitsString =
    length <= SMALL_PAGE ||
    (length < LARGE_PAGE && (typeof page === 'string' ? length === page.length : isAscii(page)));
  if (suitsString === asBytes) prefersBytes[asBytes ? 'delete' : 'add'](lookup);
  return { page, length };
}
