import { wrongArgument, type RenderRequest } from '@onca/engine/internal';
import { markDataHandled, type StreamOptions } from '@onca/runtime/internal';
import { endWith, setHtmlType } from '../send.js';
import { unlessAnswered } from '../unless-answered.js';
import { bodyFor, isWhole, type StreamResponse } from './response.js';

export async function sendStream(
  response: StreamResponse,
  prepare: () => [RenderRequest, StreamOptions],
  data: unknown,
): Promise<void> {
  if (typeof (response as Partial<StreamResponse> | null | undefined)?.setHeader !== 'function') {
    markDataHandled(data);
    throw wrongArgument('the response', 'a ServerResponse of node:http', response);
  }
  const body = await unlessAnswered(response, bodyFor(response, prepare, data, 'lent'), () => prepare()[0]);
  if (body === undefined) return;
  if (isWhole(body)) return endWith(response, body, Buffer.byteLength(body));
  setHtmlType(response);
  const closed = new Promise<void>((resolve) => response.once('close', resolve));
  body.pipe(response as never);
  await closed;
}
