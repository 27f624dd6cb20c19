import type { IncomingMessage, ServerResponse } from 'node:http';

export interface Visitor {
  csrf: string;
  locale: 'en' | 'de';
  /** Translates an English text, and fills in its `{names}`. */
  t: (text: string, values?: object) => string;
}

export function visitOf(request: IncomingMessage, response: ServerResponse): Visitor;
export function visitor(locale: Visitor['locale'], csrf: string): Visitor;
