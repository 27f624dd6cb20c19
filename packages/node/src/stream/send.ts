import { wrongArgument, type RenderRequest } from '@onca/engine/internal';
import { markDataHandled, type StreamOptions } from '@onca/runtime/internal';
import { endWith, setHtmlType } from '../send.js';
import { bodyFor, isClosed, isWhole, type PageBody, type StreamResponse } from './response.js';

export async function sendStream(
  response: StreamResponse,
  prepare: () => [RenderRequest, StreamOptions],
  data: unknown,
): Promise<void> {
  if (typeof (response as Partial<StreamResponse> | null | undefined)?.setHeader !== 'function') {
    markDataHandled(data);
    throw wrongArgument('the response', 'a ServerResponse of node:http', response);
  }
  const body = await bodyFor(response, prepare, data, 'lent');
  if (isClosed(response)) return;
  if (isWhole(body)) return endWith(response, body, Buffer.byteLength(body));
  sendPage(response, body);
  await new Promise<void>((resolve) => response.once('close', resolve));
}

export function sendPage(response: StreamResponse, body: PageBody): void {
  setHtmlType(response);
  body.pipe(response as never);
}
