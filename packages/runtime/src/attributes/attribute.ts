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
  /** The names of the elements that it may stand in. `?` is one that is not known. */
  elements: readonly string[];
  /** Set for a `meta` that is a refresh. */
  isRefresh: boolean;
  /** Set for a `link` to an icon, whose `href` may hold the picture itself. */
  isIconLink?: boolean;
  /** Where the page is not HTML. In both, every attribute needs a value. */
  syntax?: 'xml' | 'xhtml';
  /** The options of those names, the first two in lower case. */
  urlSchemes: readonly string[];
  scriptAttributes: readonly string[];
  scriptSources: readonly string[];
}

/** Where branches name different elements, the later of their languages holds. */
const BY_STRICTNESS: Language[] = ['plain', 'meta-content', 'image', 'url', 'animation', 'script-url', 'type'];

export function isAttributeName(name: string): boolean {
  return /^[^\0- "&'/<=>`\x7f-\x9f]+$/.test(name);
}

/** How one attribute of an `attrs` tag is printed. */
export class Attribute {
  /** The name in lower case. */
  readonly key: string;
  readonly isClass: boolean;
  /** Whether entities are all that its text needs. */
  readonly isPlain: boolean;
  readonly language: Language;
  private readonly isOffForZero: boolean;
  private readonly words: ReturnType<typeof wordsFor>;
  /** Whether `true` prints the name alone. */
  private readonly mayStandAlone: boolean;
  private readonly separator: string | undefined;
  /** All up to the value: as the first attribute, and after another. */
  private readonly first: string;
  private readonly later: string;
  /** The name after another attribute, where it has no value. */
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
    // As in a written attribute: XML has no links that run scripts.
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

  /** The attributes so far, and then this one if its value asks for it. */
  after(before: string, value: unknown): string {
    if (typeof value === 'string' && this.isPlain) return this.withHtml(before, escape(value));
    if (value === undefined || value === null) return before;
    if (typeof value === 'function') return this.after(before, value.call(value));
    // A number stands for a boolean where it is a length, or comes from a database.
    const isFlag = typeof value === 'boolean' || typeof value === 'number' || typeof value === 'bigint';
    if (isFlag && this.words) return this.withHtml(before, this.words[value ? 0 : 1]);
    if (value === false || (isFlag && !value && this.isOffForZero)) return before;
    // Also for `true`, since it may refuse the attribute.
    const html = this.isPlain && value === true ? 'true' : this.htmlOf(value);
    if (value === true && this.mayStandAlone) return before === '' ? this.name : before + this.laterAlone;
    // An empty `sandbox` is the strictest, so it must not be left out as other empty lists are.
    const isOptional = html === '' && (this.isClass || this.language === 'css' || isList(value));
    return isOptional && this.key !== 'sandbox' ? before : this.withHtml(before, html);
  }

  /** The same for a `class` whose names the compiler knows. It gives all of the attribute, with a space before it. */
  afterWhole(before: string, attribute: string): string {
    return before === '' ? attribute.slice(1) : before + attribute;
  }

  /** The attributes so far, and then this one with a value that is escaped already. */
  withHtml(before: string, html: string): string {
    return (before === '' ? this.first : before + this.later) + html + '"';
  }

  private htmlOf(value: unknown): string {
    const { language, name, rules, report } = this;
    if (this.isClass && language === 'plain') return escape(classes(value));
    if (value instanceof AuthorsText) return escape(value.text);
    if (language === 'css' && !isSafe(value)) return escape(styleOf(value, rules.urlSchemes, report));
    const text = this.separator !== undefined && isList(value) ? this.joined(value) : textOf(value);
    // Whatever this is, it decides what the element's `content` means.
    if (this.key === 'http-equiv' && language === 'type')
      throw refusal('write http-equiv in the template, not in attrs');
    // The program vouches for it, but it was written with no knowledge of these quotes.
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
