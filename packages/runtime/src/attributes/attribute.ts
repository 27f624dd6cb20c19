import { HeldValue } from '../contexts/held-value.js';
import { languageOfAttribute, type Language } from '../contexts/languages.js';
import { AuthorsText, type ReportUnsafe } from '../contexts/text.js';
import { inUrl } from '../contexts/url.js';
import { TemplateError } from '../errors/template-error.js';
import { escape, textOf } from '../values/escape.js';
import { isSafe } from '../values/safe.js';
import { classes } from './classes.js';
import { isList, itemsOf } from './lists.js';
import { styleOf } from './style.js';
import { isBooleanAttribute, isListOfNumbers, separatorFor, wordsFor } from './value-kinds.js';

/** What the compiler knows of an `attrs` tag. Precompiled modules store these. */
export interface AttributeRules {
  /** The names of the elements that the tag may stand in. `?` is an element whose name is not known. */
  elements: readonly string[];
  /** Set for a `meta` that is a refresh. */
  isRefresh: boolean;
  /** Set for a `link` to an icon, whose `href` may hold the picture itself. */
  isIconLink?: boolean;
  /** Set where the page is not HTML. In XML and in XHTML, every attribute needs a value. */
  syntax?: 'xml' | 'xhtml';
  /** The options `urlSchemes`, `scriptAttributes` and `scriptSources`. The first two are in lower case. */
  urlSchemes: readonly string[];
  scriptAttributes: readonly string[];
  scriptSources: readonly string[];
}

/** From lenient to strict. If the tag may stand in several elements, the strictest language among theirs is used. */
const BY_STRICTNESS: Language[] = ['plain', 'meta-content', 'image', 'url', 'animation', 'script-url', 'type'];

export function isAttributeName(name: string): boolean {
  return /^[^\0- "&'/<=>`\x7f-\x9f]+$/.test(name);
}

/** How one attribute of an `attrs` tag is printed. */
export class Attribute {
  /** The name in lower case. */
  readonly key: string;
  readonly isClass: boolean;
  /** Whether a string value needs nothing but HTML escaping. */
  readonly isPlain: boolean;
  readonly language: Language;
  private readonly isOffForZero: boolean;
  private readonly words: ReturnType<typeof wordsFor>;
  /** Whether `true` prints the name alone. */
  private readonly mayStandAlone: boolean;
  private readonly separator: string | undefined;
  /** The text before the value: `name="` for the tag's first attribute, and with a space in front for a later one. */
  private readonly first: string;
  private readonly later: string;
  /** The name with a space in front, for a later attribute that has no value. */
  private readonly laterAlone: string;

  constructor(
    private readonly name: string,
    private readonly rules: AttributeRules,
    private readonly report: ReportUnsafe,
  ) {
    if (!isAttributeName(name))
      throw refusal(`${JSON.stringify(name.slice(0, 80))} is not a valid name for an attribute`);
    const key = (this.key = name.toLowerCase());
    this.language = rules.elements
      .map((element) => languageOfAttribute(element, key, rules.scriptAttributes))
      .reduce((a, b) => (BY_STRICTNESS.indexOf(b) > BY_STRICTNESS.indexOf(a) ? b : a));
    if (key === 'href' && rules.isIconLink) this.language = 'image';
    // XML has no links that run scripts, so its URLs are not checked, here or in an attribute that the template spells
    // out.
    if (rules.syntax === 'xml' && this.language === 'url') this.language = 'plain';
    this.isClass = key === 'class';
    this.isPlain = this.language === 'plain' && !this.isClass;
    this.laterAlone = ` ${name}`;
    this.isOffForZero = this.language === 'script' || (rules.syntax !== 'xml' && isBooleanAttribute(key));
    this.words = rules.syntax === 'xml' ? undefined : wordsFor(key);
    this.mayStandAlone = !rules.syntax && !key.startsWith('aria-') && !this.isClass;
    this.separator = separatorFor(key, rules.elements);
    this.first = `${name}="`;
    this.later = ` ${name}="`;
  }

  /** Appends this attribute to `before`, the attributes so far. A value such as `null` or `false` appends nothing. */
  after(before: string, value: unknown): string {
    if (typeof value === 'string' && this.isPlain) return this.withHtml(before, escape(value));
    if (value === undefined || value === null) return before;
    if (typeof value === 'function') return this.after(before, value.call(value));
    // A number counts as a boolean too, as in `{disabled: errors.length}`, or for the 0 and 1 of a database.
    const isFlag = typeof value === 'boolean' || typeof value === 'number' || typeof value === 'bigint';
    if (isFlag && this.words) {
      const word = this.words[value ? 0 : 1];
      return word === undefined ? before : this.withHtml(before, word);
    }
    if (value === false || (isFlag && !value && this.isOffForZero)) return before;
    // `htmlOf` is called even for `true`, which may print no value, since it throws for an attribute that must not take
    // data.
    const html = this.isPlain && value === true ? 'true' : this.htmlOf(value);
    if (value === true && this.mayStandAlone) return before === '' ? this.name : before + this.laterAlone;
    // An empty `sandbox` is the strictest, so it must not be left out as other empty lists are.
    const isOptional = html === '' && (this.isClass || this.language === 'css' || isList(value));
    return isOptional && this.key !== 'sandbox' ? before : this.withHtml(before, html);
  }

  /** Like `after`, for a `class` whose names the compiler knows. `attribute` is the finished text: ` class="a b"`. */
  afterWhole(before: string, attribute: string): string {
    return before === '' ? attribute.slice(1) : before + attribute;
  }

  /** Appends this attribute to `before`, with a value that is escaped already. */
  withHtml(before: string, html: string): string {
    return (before === '' ? this.first : before + this.later) + html + '"';
  }

  private htmlOf(value: unknown): string {
    const { language, name, rules, report } = this;
    if (this.isClass && language === 'plain') return escape(classes(value));
    if (value instanceof AuthorsText) return escape(value.text);
    if (language === 'css' && !isSafe(value)) return escape(styleOf(value, rules.urlSchemes, report));
    const text = this.separator !== undefined && isList(value) ? this.joined(value) : textOf(value);
    // Any value of `http-equiv` changes what the element's `content` means, so even a value marked as safe is refused.
    if (this.key === 'http-equiv' && language === 'type')
      throw refusal('write http-equiv in the template, not in attrs');
    // The program vouches for HTML marked by `safe()`, but that HTML may still have a quote that would end the
    // attribute.
    if (typeof text !== 'string') return text.toString().replaceAll('"', '&#34;');
    switch (language) {
      case 'url':
      case 'image':
        return escape(inUrl(text, rules.urlSchemes, language === 'image', report));
      case 'script-url':
        if (rules.scriptSources.length > 0) return this.checked(text, language, rules.scriptSources);
        throw refusal(
          `${name} names a script here. List what it may start with in the option scriptSources, or mark it with safe()`,
        );
      case 'srcset':
      case 'animation':
        return this.checked(text, language, rules.urlSchemes);
      case 'plain':
      case 'meta-content':
        if (language === 'plain' || !rules.isRefresh) return escape(text);
    }
    throw refusal(
      `${name} cannot take data here, since that could run as code. If you trust the value, mark it with safe()`,
    );
  }

  private joined(list: Iterable<unknown>): string {
    const items = itemsOf(list);
    return (isListOfNumbers(this.key) ? items : items.filter(Boolean)).map(textOf).join(this.separator);
  }

  private checked(text: string, kind: 'srcset' | 'animation' | 'script-url', allowed: readonly string[]): string {
    const held = Object.assign(new HeldValue(undefined, '"', kind, allowed), { hasData: true, report: this.report });
    return held.check(escape(text));
  }
}

function refusal(reason: string): TemplateError {
  return new TemplateError('unsafe-context', reason);
}
