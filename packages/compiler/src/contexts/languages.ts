// What the value of an attribute, or the content of an element, is written in.

export type Language =
  | 'plain'
  | 'url'
  /** The URL of an `img`, which may hold the picture itself. */
  | 'image'
  | 'srcset'
  /** What an SVG animation sets an attribute to, which may be `href`. */
  | 'animation'
  | 'script-url'
  | 'script'
  | 'module'
  | 'css'
  | 'srcdoc'
  /** A script's `type`, or a `meta`'s `http-equiv`: it says what the rest of the element is. */
  | 'type'
  | 'meta-content'
  /** The text has something that browsers may read in more than one way. */
  | 'unclear';

const URL =
  /^(?:(?:[\w-]+:)?href|src|formaction|poster|cite|background|longdesc|usemap|manifest|codebase|ping|xml:base)$/;

/** `element` is `?` where a raw tag names it. `scriptAttributes` are in lower case, and may end in `*`. */
export function languageOfAttribute(element: string, name: string, scriptAttributes: readonly string[]): Language {
  const isNamed = (given: string): boolean =>
    given.endsWith('*') ? name.startsWith(given.slice(0, -1)) : name === given;
  if (/^on(?!(?:e|ce|ly|line)$)/.test(name) || scriptAttributes.some(isNamed)) return 'script';
  if (URL.test(name)) return element === 'script' ? 'script-url' : element === 'img' ? 'image' : 'url';
  if (/^(?:action (?:form|\?)|data (?:object|\?))$/.test(`${name} ${element}`)) return 'url';
  if (name === 'style') return 'css';
  if (name === 'srcdoc') return 'srcdoc';
  if (name === 'srcset' || name === 'imagesrcset') return 'srcset';
  if (element === 'script') return name === 'type' ? 'type' : 'plain';
  if (element === 'meta') return name === 'http-equiv' ? 'type' : name === 'content' ? 'meta-content' : 'plain';
  return (element === 'set' || element === 'animate') && /^(?:to|from|by|values)$/.test(name) ? 'animation' : 'plain';
}

/** JSON is read as a script, of which it is a part. */
export function languageOfScript(type = ''): Language {
  if (type === 'module') return 'module';
  return /^(?:|importmap|speculationrules|.*[/+]json\d?|\w+\/(?:x-)?(?:java|ecma|j|live)script[\d.]*)\s*(?:;|$)/.test(
    type,
  )
    ? 'script'
    : 'plain';
}

/** The other entities that stand for ASCII with a meaning in a URL, a script or CSS. Nobody writes them. */
const RARE_ENTITY =
  /&(?:Tab|NewLine|excl|num|dollar|[lr](?:par|sqb|brack|cub|brace)|(?:mid)?ast|plus|period|b?sol|colon|quest|grave|DiacriticalGrave|nv[lg]t);/;
const ENTITY = /&(?:#(\d+|[xX][\da-fA-F]+);?|(amp|lt|gt|quot|AMP|LT|GT|QUOT|apos(?=;))(?:;|(?![=a-zA-Z\d])))/g;

/** An attribute's text, as far as code can tell. Undefined where it has an entity that is not known here. */
export function decodeEntities(text: string): string | undefined {
  if (!text.includes('&')) return text;
  if (RARE_ENTITY.test(text)) return undefined;
  return text.replace(ENTITY, (_, number: string | undefined, name: string) =>
    number === undefined
      ? '&<>"\''.charAt(['amp', 'lt', 'gt', 'quot', 'apos'].indexOf(name.toLowerCase()))
      : String.fromCharCode(Math.min(Number(`0${number}`) || 0xfffd, 0xfffd)),
  );
}
