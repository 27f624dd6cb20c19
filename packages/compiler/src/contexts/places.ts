// From the state at a tag to its `Place`: the steps that make a value safe there, or the advice if no steps can.
import { decodeEntities } from '@onca/runtime/internal';
import { isInForeignCode } from './foreign.js';
import { isScript } from './languages.js';
import type { Printed } from './printed.js';
import { HTML_TAG, MARKUP, type Reading } from './script.js';
import { readCode, type State } from './state.js';
import { partOf, VALUE } from './url.js';

/** One thing to do to a value. generate/escapers.ts has the code for each step, and the order in which they apply. */
export type EscapeStep =
  | 'comment'
  | 'heading'
  | 'name'
  | 'name-start'
  | 'query'
  | 'scheme'
  | 'raw-scheme'
  | 'css'
  | 'css-declarations'
  | 'css-string'
  | 'css-scheme'
  | 'css-url'
  | 'script'
  | 'unchecked-json'
  | 'own-proto'
  | 'after-minus'
  | 'after-arrow'
  | 'before-dot'
  | 'markup'
  | 'template'
  | 'string'
  | 'whole-string';

export interface Place {
  /** The place in words, such as "a URL". A tag that several paths reach must get the same name on each. */
  name: string;
  steps: EscapeStep[];
  /** Whether a browser decodes no entities here, as in a `<script>`. The value must then be printed without any. */
  isRaw: boolean;
  /** Where no value can be made safe: what to write instead. */
  advice?: string;
}

/** The settings that change which place a state is. */
export interface Rules {
  isXml: boolean;
  hasScriptSources: boolean;
}

export const UNCLEAR = 'markup that browsers read in more than one way';

const TRUSTED = 'Print a value that you trust with a raw tag';

export function placeOf(state: State, printed: Printed, rules: Rules): Place {
  const { mode, rest, language } = state;
  if (state.isLost || language === 'unclear' || (mode !== 'raw' && isInForeignCode(state)))
    return refused(UNCLEAR, `Write the markup before it plainly. ${TRUSTED}`);
  if (rules.isXml && (mode === 'tag' || (mode === 'text' && /^<\/?(?!!)./.test(`${rest} `))))
    return { name: 'a name', steps: [/[^\s</]$/.test(rest) ? 'name' : 'name-start'], isRaw: false };
  if (mode === 'text' && /^<\/?h$/i.test(rest)) return { name: "a heading's level", steps: ['heading'], isRaw: false };
  if (mode === 'tag') return refused("an attribute's name", `Choose between names with if. ${TRUSTED}`);
  if (mode === 'comment') {
    if (rest !== '' && /^!?>/.test(printed.next ?? '')) return refused('the end of a comment', 'Put a space before it');
    const mayClose = /^(?:-?!?>|\]>|[-!\]]*$)/.test(printed.next ?? '');
    return { name: 'a comment', steps: mayClose ? ['comment'] : [], isRaw: false };
  }
  if (mode === 'value' && /^&(?:#|amp|quot|[lg]t)/i.test(rest) && /^(?:script|css)$/.test(language))
    return refused('an entity', 'End the entity with a semicolon');
  if (isScript(language)) return inScript(state, printed);
  if (mode !== 'value' && rest !== '')
    return refused("an element's name", `Choose between names with if, or write &lt; for a sign. ${TRUSTED}`);
  if (language === 'css') return inCss(state, printed);
  if (language === 'plain' || language === 'meta-content') return { name: 'text', steps: [], isRaw: false };
  if (language === 'srcdoc') return refused('srcdoc', 'Serve the document from a URL, and name that in src');
  if (language === 'type') return refused(`the type of a <${state.element}>`, 'Choose between types with if');
  return inUrl(state, printed, rules);
}

export const REFRESH = refused('a meta refresh', `Redirect with a header, or offer a link. ${TRUSTED}`);

function refused(name: string, advice: string): Place {
  return { name, steps: [], isRaw: false, advice };
}

function inUrl({ language, url }: State, { encoding }: Printed, rules: Rules): Place {
  const part = partOf(url);
  // A URL that loads an image runs no script, even if the image is SVG.
  if (part === 'script' && language !== 'image')
    return refused('a URL that runs as a script or a page', 'Put the code in an attribute such as onclick');
  // Whether the static text has settled the origin. A start such as `v1.` or `js-` can only be a folder, since every
  // scheme that can load a script consists of letters alone.
  const isFixed = part === 'path' || part === 'query' || (part === 'scheme' && /^[a-z]+[\d.-]/.test(url));
  if (language === 'script-url' && !isFixed) {
    if (rules.hasScriptSources) return { name: 'a URL', steps: ['scheme'], isRaw: false };
    const advice = `Start it with a host or a folder, or list what it may start with in the option scriptSources. ${TRUSTED}`;
    return refused("a script's src, before its origin is fixed", advice);
  }
  const steps: EscapeStep[] = part === 'query' && encoding !== 'uri' ? ['query'] : [];
  if (part === 'scheme' || language === 'srcset') steps.push('scheme');
  return { name: 'a URL', steps, isRaw: false };
}

function inCss({ css, rest, mode }: State, { encoding, next }: Printed): Place {
  const isRaw = mode === 'raw';
  const part = css.url === undefined ? undefined : partOf(css.url);
  if (css.rest === '\\' || (rest !== '' && part !== 'query'))
    return refused('an escape in CSS', 'Put a space before it');
  if (part === undefined)
    return /["']/.test(css.closer)
      ? { name: 'a string in CSS', steps: ['css-string'], isRaw }
      : { name: 'CSS', steps: [css.isAtDeclaration && css.closer === '' ? 'css-declarations' : 'css'], isRaw };
  if (part === 'scheme' && /^[a-z\d+.-]*:/i.test(next ?? ''))
    return refused('the scheme of a URL in CSS', 'Print the whole URL with one tag');
  const steps: EscapeStep[] = [part === 'scheme' && !css.url!.startsWith('data:') ? 'css-scheme' : 'css-url'];
  if (part === 'query' && encoding !== 'uri') steps.push('query');
  return { name: 'a URL in CSS', steps, isRaw };
}

function inScript(before: State, printed: Printed): Place {
  const state = before.copy();
  if (state.mode === 'value') readCode(state, decodeEntities(state.rest));
  const places = state.script.map((reading) => inReading(reading, state, printed));
  const first = places.find(({ advice }) => advice) ?? places.at(0);
  if (!first || places.some(({ name }) => name !== first.name)) {
    const advice = 'Mend its syntax, or put the value in a constant at the start of the script';
    return refused('a script that cannot be read with certainty', advice);
  }
  return { ...first, steps: places.flatMap(({ steps }) => steps) };
}

function inReading(reading: Reading, state: State, printed: Printed): Place {
  const { place, rest, last } = reading;
  const { next = '', encoding } = printed;
  const isRaw = state.mode === 'raw';
  if (place === 'string' || place === 'template literal') {
    if (rest.includes('\\')) return refused('an escape in a string', 'For a backslash, write two');
    const mayJoin = state.rest !== '' || (isRaw && state.closer !== '');
    const steps: EscapeStep[] = [mayJoin ? 'whole-string' : 'string'];
    if (place !== 'string') steps.push('template');
    if (holdsMarkup(reading, printed)) steps.push('markup');
    return { name: place === 'string' ? 'a string in a script' : 'a template literal', steps, isRaw };
  }
  if (place === 'comment') return refused('a JavaScript comment', 'Move it to an HTML comment');
  if (place === 'regular expression') return refused(`a ${place}`, 'Give the value to new RegExp()');
  const follows =
    rest === '' ? last === 'dot' || last === 'declarer' : /[\w$.\x80-\uffff]$/.test(rest) && rest !== '...';
  if (follows || /^(?:[\w$\x80-\uffff]|\.\d)/.test(next))
    return refused('a name or a number in a script', `Let it stand as a value of its own, as in object[…]. ${TRUSTED}`);
  const steps: EscapeStep[] = encoding === 'json' ? [] : [encoding === 'unchecked-json' ? encoding : 'script'];
  if (state.language !== 'json') steps.push('own-proto');
  if (rest.endsWith('-')) steps.push('after-minus');
  if (rest === '=>' || (rest === '' && last === 'arrow')) steps.push('after-arrow');
  if (/^(?:\.|\s*\*\*)/.test(next)) steps.push('before-dot');
  return { name: 'a script', steps, isRaw };
}

/** Whether the script's string that a tag stands in has an HTML tag in its static text, before or after the value. */
function holdsMarkup({ place, rest, open }: Reading, { textOn }: Printed): boolean {
  if (place === 'string' ? rest.includes(MARKUP) : open.endsWith('H`')) return true;
  const quote = place === 'string' ? rest.charAt(0) : '`';
  const [after] = textOn('after')
    .replace(/\\(?!\/)[^]/g, ' ')
    .split(new RegExp(`${quote}|&(?:quot|#3[49]);|</script`, 'i'), 1);
  return HTML_TAG.test(after!);
}

/**
 * Texts to read in the place of an unknown value. Together they lead to every state that an escaped value could lead
 * to.
 */
export function standInsFor(state: State, { name, steps }: Place): string[] {
  if (name === 'a script') return [' 0 '];
  if (name.startsWith('a URL')) return [VALUE];
  if (steps.includes('css-declarations')) return [''];
  if (steps.includes('heading')) return ['1'];
  return name === 'text' ? [''] : state.mode === 'tag' || state.mode === 'text' ? ['x'] : ['', '_'];
}
