import { wrongArgument, type RenderRequest } from '@onca/engine/internal';
import { renderForResponse } from './bytes/page.js';
import type { HttpResponse } from './bytes/response.js';

export function send(response: HttpResponse, call: RenderRequest & { name: string }, data: unknown): void {
  if (typeof (response as Partial<HttpResponse> | null | undefined)?.setHeader !== 'function')
    throw wrongArgument('the response', 'a ServerResponse of node:http', response);

  const { page, length } = renderForResponse(call, data, response);
  endWith(response, page, length);
}

export function setHtmlType(response: Pick<HttpResponse, 'headersSent' | 'hasHeader' | 'setHeader'>): void {
  if (!response.headersSent && !response.hasHeader('content-type'))
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
}

/** `length` is in bytes. */
export function endWith(response: HttpResponse, page: string | Uint8Array, length: number): void {
  setHtmlType(response);
  if (!response.headersSent && hasLength(response)) response.setHeader('Content-Length', length);
  // ASCII is copied, where UTF-8 would be encoded character by character.
  if (typeof page === 'string' && page.length === length) response.end(page, 'latin1');
  else response.end(page);
}

function hasLength(response: HttpResponse): boolean {
  return response.statusCode !== 204 && response.statusCode !== 304 && !response.hasHeader('transfer-encoding');
}
