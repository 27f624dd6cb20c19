// What the value of an attribute, or the content of an element, is written in.

export type Language =
  | 'plain'
  | 'url'
  /** A URL from which only an image is loaded, so a `data:image/` URL is allowed. */
  | 'image'
  | 'srcset'
  /** What an SVG animation sets an attribute to, which may be `href`. */
  | 'animation'
  | 'script-url'
  | 'script'
  | 'module'
  | 'json'
  | 'css'
  | 'srcdoc'
  /** A script's `type`, or a `meta`'s `http-equiv`: it says what the rest of the element is. */
  | 'type'
  | 'meta-content'
  /** The text has something that browsers may read in more than one way. */
  | 'unclear';

const URL =
  /^(?:(?:[\w-]+:)?href|src|formaction|poster|cite|background|longdesc|usemap|manifest|codebase|ping|xml:base)$/;

const HTMX_URL = /^(?:data-)?hx-(?:get|post|put|patch|delete|(?:push|replace)-url)$/;

const LOADS_IMAGE = /^(?:src (?:img|image|source|input)|(?:xlink:)?href (?:fe)?image|(?:poster|background) .*)$/;

/** `element` is `?` where a raw tag names it. `scriptAttributes` are in lower case, and may end in `*`. */
export function languageOfAttribute(element: string, name: string, scriptAttributes: readonly string[]): Language {
  const isNamed = (given: string): boolean =>
    given.endsWith('*') ? name.startsWith(given.slice(0, -1)) : name === given;
  if (/^on(?!(?:e|ce|ly|line)$)/.test(name) || scriptAttributes.some(isNamed)) return 'script';
  if (URL.test(name))
    return element === 'script' ? 'script-url' : LOADS_IMAGE.test(`${name} ${element}`) ? 'image' : 'url';
  if (HTMX_URL.test(name) || /^(?:action (?:form|\?)|data (?:object|\?))$/.test(`${name} ${element}`)) return 'url';
  if (name === 'style') return 'css';
  if (name === 'srcdoc') return 'srcdoc';
  if (name === 'srcset' || name === 'imagesrcset') return 'srcset';
  if (element === 'script') return name === 'type' ? 'type' : 'plain';
  if (element === 'meta') return name === 'http-equiv' ? 'type' : name === 'content' ? 'meta-content' : 'plain';
  return (element === 'set' || element === 'animate') && /^(?:to|from|by|values)$/.test(name) ? 'animation' : 'plain';
}
