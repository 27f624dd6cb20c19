// Whether a template is HTML, XML or plain text. The minifier decides by the same file names and elements.
import { isHtmlElement } from './html-elements.js';

const XML_NAME = /\.(?:xml|rss|atom|svg|xsl)$/i;
const TEXT_NAME = /\.(?:te?xt|md|markdown|json5?|[cm]?[jt]sx?|s?css|less|ya?ml|toml|ini|conf|csv|tsv|sql|sh|ics|eml)$/i;

/** SVG and XHTML are XML in which a browser runs scripts, so they are escaped as HTML is. */
const RUNS_SCRIPTS = /<(?:svg|html|script)[\s>]/;
/**
 * Signs that a template is a part of an HTML page, although its first element is not HTML's. A partial may well start
 * with a `path`, or with a component of Vue.
 */
const PART_OF_PAGE =
  /<(?:a|area|animate|button|div|embed|form|iframe|img|input|math|meta|object|p|set|span|style|use)[\s/>]|\s(?:on[a-z]+|style)\s*=/;

/** The type that a name such as `mail.txt.art` or `feed.xml` shows. Undefined if the name shows HTML, or no type. */
export function typeByName(filename: string | null | undefined): 'xml' | 'text' | undefined {
  if (!filename || /\.html?$/i.test(filename)) return undefined;
  for (const name of [filename, filename.replace(/\.[^./\\]*$/, '')]) {
    if (XML_NAME.test(name)) return 'xml';
    if (TEXT_NAME.test(name)) return 'text';
  }
  return undefined;
}

/** `text` is all of the template's static text. In doubt the type is HTML, whose rules are the strictest. */
export function documentTypeOf(filename: string | null | undefined, text: string): 'html' | 'xml' | 'text' {
  const named = typeByName(filename);
  if (named === 'text') return named;
  const [, declaration, element] =
    /<(\?xml|!doctype\s+(?!html))|<\/?([a-z][\w:.-]*)[\s/>]|<!doctype|<h\ue000/i.exec(text) ?? [];
  const isDeclared = named === 'xml' || declaration !== undefined;
  if (!isDeclared && (element === undefined || isHtmlElement(element))) return 'html';
  const markup = text.replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, (section, end) => (end ? '' : section));
  return RUNS_SCRIPTS.test(markup) || (!isDeclared && PART_OF_PAGE.test(markup)) ? 'html' : 'xml';
}

/**
 * Whether a template's name or its `<?xml` says that it is XML. Unlike `documentTypeOf`, this counts XHTML and SVG,
 * which are escaped as HTML and yet parsed as XML.
 */
export function isDeclaredXml(filename: string | null | undefined, text: string): boolean {
  return typeByName(filename) === 'xml' || /^\s*<\?xml/.test(text);
}
