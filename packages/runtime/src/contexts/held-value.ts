import { textOf } from '../escape.js';
import type { SafeHtml } from '../safe.js';
import { asBrowsersRead, INVALID_URL, isAllowed } from './url.js';

// For each kind of attribute: what stands before a URL in it, and the URL.
const WHOLE = /^()([^]+)/g;
const CANDIDATES = /(?<=^|,)([ \t\n\f\r,]*)([^ \t\n\f\r]*[^ \t\n\f\r,])?/g;
const KEYFRAMES = /(^|;)([^;]+)/g;

/** An entity where the scheme may still go on. Those that escaping writes cannot be a part of one. */
const ENTITY_IN_SCHEME = /^[a-z\d+.-]*&(?!#3[489]\b|#6[02]\b|#x27\b|amp;|quot;|[lg]t;)(?:#|\w+(?:;|$))/i;

/** An attribute value that several tags and texts make together. It is held back from the output until it is complete, and then checked. */
export class HeldValue {
  hasData = false;

  constructor(
    /** For the output, to find the value's start again. */
    readonly mark: unknown,
    private readonly quote: string,
    private readonly kind?: 'url' | 'image' | 'srcset' | 'animation',
    private readonly schemes: readonly string[] = [],
  ) {}

  /** What to print for the value, given its HTML. */
  check(html: string): string {
    const { quote, kind, schemes } = this;
    // The text of an include or a block was written with no knowledge of this attribute, and must not end it.
    const value = html.replaceAll(quote, `&#${quote.charCodeAt(0)};`);
    if (!this.hasData || !kind) return value;
    const urls = kind === 'srcset' ? CANDIDATES : kind === 'animation' ? KEYFRAMES : WHOLE;
    return value.replace(urls, (whole, before: string, url: string | undefined = '') => {
      const isImage = kind === 'image' || kind === 'srcset';
      const isValid = isAllowed(url, schemes, isImage) && !ENTITY_IN_SCHEME.test(asBrowsersRead(url));
      return isValid ? whole : before + INVALID_URL;
    });
  }
}

/** A value that may take part in the scheme of a held URL. Marked HTML is the template's own choice. */
export function inHeldUrl(value: unknown, held: HeldValue | undefined): string | SafeHtml {
  const text = textOf(value);
  if (held && typeof text === 'string') held.hasData = true;
  return text;
}
