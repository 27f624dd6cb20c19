// What differs for each visitor: the language, and the token that proves a form to be ours.
import { randomUUID } from 'node:crypto';
import { GERMAN } from './german.js';

const TEXTS = { en: new Map(), de: new Map(Object.entries(GERMAN)) };

const cookieIn = ({ cookie = '' }, name) => new RegExp(`(?:^|; )${name}=([\\w-]+)`).exec(cookie)?.[1];

/** The values that every template sees, for a request and a response of Node's. It keeps them in cookies. */
export function visitOf({ url, headers }, response) {
  const chosen = new URL(url, 'http://localhost').searchParams.get('lang') ?? cookieIn(headers, 'lang');
  const locale = (chosen ?? headers['accept-language'])?.startsWith('de') ? 'de' : 'en';
  const csrf = cookieIn(headers, 'csrf') ?? randomUUID();
  response.setHeader('Set-Cookie', [
    `lang=${locale}; Path=/; SameSite=Lax`,
    `csrf=${csrf}; Path=/; HttpOnly; SameSite=Lax`,
  ]);
  return visitor(locale, csrf);
}

export function visitor(locale, csrf) {
  const t = (text, values) => (TEXTS[locale].get(text) ?? text).replace(/\{(\w+)\}/g, (_, name) => values[name]);
  return { csrf, locale, t };
}
