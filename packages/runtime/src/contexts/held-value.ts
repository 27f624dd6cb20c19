import { raw, textOf } from '../values/escape.js';
import type { SafeHtml } from '../values/safe.js';
import { decodeEntities } from './entities.js';
import { assertWhole, AuthorsText, type ReportUnsafe } from './text.js';
import { invalidUrl, isAllowed, isScriptSource, schemeOf } from './url.js';

// These find the URLs in a plain URL attribute, a `srcset` and an SVG animation. Group 1 is the text before a URL, and
// group 2 is the URL.
const WHOLE = /^()([^]+)/g;
const CANDIDATES = /(?<=^|,)([ \t\n\f\r,]*)([^ \t\n\f\r]*[^ \t\n\f\r,])?/g;
const KEYFRAMES = /(^|;)((?:&#?\w+;|[^;])+)/g;

/**
 * An attribute value that several tags and texts make together, as in `href="{{scheme}}{{rest}}"`. The value is held
 * back from the output until it is complete, and then checked as a whole.
 */
export class HeldValue {
  hasData = false;
  /** What raw tags and the author's literals have printed before any data. */
  trusted = '';
  report: ReportUnsafe = undefined;

  constructor(
    /** Where the value starts in the output, so that generated code can take the value back out. */
    readonly mark: unknown,
    /** Empty for a value that the template leaves unquoted. */
    private readonly quote: string,
    private readonly kind?: 'url' | 'image' | 'srcset' | 'animation' | 'script-url',
    /** The schemes that the program allows beside ours, or for a script's URL its `scriptSources`. */
    private readonly allowed: readonly string[] = [],
  ) {}

  /** What to print for the value, given its HTML. */
  check(html: string): string {
    const { kind } = this;
    const quote = this.quote || '"';
    // The text of an include or a block was written with no knowledge of this attribute, and must not end it.
    let value = html.replaceAll(quote, `&#${quote.charCodeAt(0)};`);
    if (this.hasData && kind) {
      const urls = kind === 'srcset' ? CANDIDATES : kind === 'animation' ? KEYFRAMES : WHOLE;
      const remedy = kind === 'script-url' ? 'add its start to the option scriptSources' : undefined;
      value = value.replace(urls, (whole, before: string, url: string | undefined = '') =>
        this.allows(url) ? whole : before + invalidUrl(url, this.report, remedy),
      );
    }
    return this.quote ? value : quote + value + quote;
  }

  private allows(html: string): boolean {
    const { kind, allowed } = this;
    // Nothing in a query or a fragment changes where a URL leads.
    const url = decodeEntities(kind === 'animation' ? html : html.split('?', 1)[0]!);
    if (url === undefined) return kind !== 'script-url' && kind !== 'animation' && /^(?:https?:|[./])/i.test(html);
    if (kind === 'script-url') return isScriptSource(assertWhole(url), allowed);
    // Data may follow a scheme that the author has chosen, unless that makes it code.
    const own = schemeOf(this.trusted);
    const schemes = own && !/^(?:(?:java|vb)script|data)$/.test(own) ? [...allowed, own] : allowed;
    const isImage = kind === 'image' || kind === 'srcset';
    return (kind === 'animation' ? url.split(';') : [url]).every((part) => isAllowed(part, schemes, isImage));
  }
}

/**
 * For an escaping tag whose value may be part of the scheme of a held URL. Notes that the URL has data in it, unless
 * the value is marked by `safe()` or is the author's own text.
 */
export function inHeldUrl(value: unknown, held: HeldValue | undefined, report?: ReportUnsafe): string | SafeHtml {
  const text = value instanceof AuthorsText ? value.text : textOf(value);
  if (!held) return text;
  if (typeof text === 'string' && !(value instanceof AuthorsText)) {
    held.hasData = true;
    held.report ??= report;
  } else {
    trustInHeldUrl(text, held);
  }
  return text;
}

/** Like `inHeldUrl`, for a raw tag, whose value is trusted. */
export function trustInHeldUrl(value: unknown, held: HeldValue | undefined): string {
  const html = raw(value);
  if (held && !held.hasData) held.trusted += html;
  return html;
}
