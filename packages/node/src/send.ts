import { isAscii } from 'node:buffer';
import { internals } from '@onca/engine';
import { renderToBuffer } from './bytes/render.js';
import type { HttpResponse } from './bytes/response.js';

const { renderToString, wrongArgument } = internals;

/** Up to this size Node sends any string sooner than bytes, since it joins that to the headers. */
const SMALL_PAGE = 512;
/** An ASCII string needs no encoding. But from 128 KiB, headers included, V8 gives it memory pages of its own. */
const LARGE_PAGE = 124 * 1024;

/** By the lookups of their names: the templates whose last page would have been slower as a string. */
const prefersBytes = new WeakSet<object>();

export function send(response: HttpResponse, call: internals.Call & { name: string }, data: unknown): void {
  if (typeof (response as Partial<HttpResponse> | null | undefined)?.setHeader !== 'function')
    throw wrongArgument('the response', 'a ServerResponse of node:http', response);

  const lookup = call.finder.entry(call.name, call.isComputed);
  const page = prefersBytes.has(lookup) ? renderToBuffer(call, data, response) : renderToString(call, data);
  const length = Buffer.byteLength(page);
  const isPlain = length < LARGE_PAGE && (typeof page === 'string' ? length === page.length : isAscii(page));
  const isString = isPlain || length <= SMALL_PAGE;
  if (isString !== (typeof page === 'string')) prefersBytes[isString ? 'delete' : 'add'](lookup);

  if (!response.headersSent) {
    if (!response.hasHeader('content-type')) response.setHeader('Content-Type', 'text/html; charset=utf-8');
    if (hasLength(response)) response.setHeader('Content-Length', length);
  }
  if (isPlain && typeof page === 'string') response.end(page, 'latin1');
  else response.end(page);
}

function hasLength(response: HttpResponse): boolean {
  return response.statusCode !== 204 && response.statusCode !== 304 && !response.hasHeader('transfer-encoding');
}
