// What a value needs where it stands.
import { decodeEntities } from './languages.js';
import type { Reading } from './script.js';
import { readCode, type State } from './state.js';
import { partOf, VALUE } from './url.js';

/** One thing to do to a value. generate/escapers.ts has the code and the order of each. */
export type Step =
  | 'comment'
  | 'query'
  | 'scheme'
  | 'css'
  | 'css-string'
  | 'css-scheme'
  | 'css-url'
  | 'script'
  | 'unchecked-json'
  | 'after-minus'
  | 'after-arrow'
  | 'before-dot'
  | 'string'
  | 'whole-string';

export interface Place {
  /** In words. The places of one tag, on the several ways to it, must have the same. */
  name: string;
  steps: Step[];
  /** Whether entities are not decoded here, so that none is written. */
  isRaw: boolean;
  /** Where no value can be made safe: what to write instead. */
  advice?: string;
}

/** What is known of the tag. */
export interface Printed {
  /** The text that follows it, if text does. */
  next: string | undefined;
  /** `unchecked-json` is a call of that name which may give anything. */
  encoding: 'json' | 'unchecked-json' | 'uri' | undefined;
}

export const UNCLEAR = 'markup that browsers read in more than one way';

const TRUSTED = 'Print a value that you trust with a raw tag';

export function placeOf(state: State, printed: Printed): Place {
  const { mode, rest, language } = state;
  if (state.isLost || language === 'unclear') return refused(UNCLEAR, `Write the markup before it plainly. ${TRUSTED}`);
  if (mode === 'tag' && rest.includes('='))
    return refused('an attribute value without quotes', 'Put the value in quotes');
  if (mode === 'tag') return refused("an attribute's name", `Choose between names with if. ${TRUSTED}`);
  if (mode === 'comment') {
    if (rest !== '' && /^!?>/.test(printed.next ?? '')) return refused('the end of a comment', 'Put a space before it');
    const mayClose = /^(?:-?!?>|\]>|[-!\]]*$)/.test(printed.next ?? '');
    return { name: 'a comment', steps: mayClose ? ['comment'] : [], isRaw: false };
  }
  if (mode === 'value' && /^&(?:#|amp|quot|[lg]t)/i.test(rest) && /^(?:script|css)$/.test(language))
    return refused('an entity', 'End the entity with a semicolon');
  if (language === 'script' || language === 'module') return inScript(state, printed);
  if (mode !== 'value' && rest !== '')
    return refused("an element's name", `Choose between names with if, or write &lt; for a sign. ${TRUSTED}`);
  if (language === 'css') return inCss(state, printed);
  if (language === 'plain' || language === 'meta-content') return { name: 'text', steps: [], isRaw: false };
  if (language === 'srcdoc') return refused('srcdoc', 'Serve the document from a URL, and name that in src');
  if (language === 'type') return refused(`the type of a <${state.element}>`, 'Choose between types with if');
  return inUrl(state, printed);
}

export const REFRESH = refused('a meta refresh', `Redirect with a header, or offer a link. ${TRUSTED}`);

function refused(name: string, advice: string): Place {
  return { name, steps: [], isRaw: false, advice };
}

function inUrl({ language, url }: State, { encoding }: Printed): Place {
  const part = partOf(url);
  // A picture runs no script, not even one in SVG.
  if (part === 'script' && language !== 'image')
    return refused('a URL that runs as a script or a page', 'Put the code in an attribute such as onclick');
  // No scheme that a script is loaded by has more than letters.
  const isFixed = part === 'path' || part === 'query' || (part === 'scheme' && /^[a-z]+[\d.-]/.test(url));
  if (language === 'script-url' && !isFixed)
    return refused("a script's src, before its origin is fixed", `Start it with a host or a folder. ${TRUSTED}`);
  const steps: Step[] = part === 'query' && encoding !== 'uri' ? ['query'] : [];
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
      : { name: 'CSS', steps: ['css'], isRaw };
  if (part === 'scheme' && /^[a-z\d+.-]*:/i.test(next ?? ''))
    return refused('the scheme of a URL in CSS', 'Print the whole URL with one tag');
  const steps: Step[] = [part === 'scheme' && !css.url!.startsWith('data:') ? 'css-scheme' : 'css-url'];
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

function inReading({ place, rest, last }: Reading, state: State, { next = '', encoding }: Printed): Place {
  const isRaw = state.mode === 'raw';
  if (place === 'string') {
    if (rest.length > 1) return refused('an escape in a string', 'For a backslash, write two');
    const mayJoin = state.rest !== '' || (isRaw && state.closer !== '');
    return { name: 'a string in a script', steps: [mayJoin ? 'whole-string' : 'string'], isRaw };
  }
  if (place === 'comment') return refused('a JavaScript comment', 'Move it to an HTML comment');
  if (place === 'regular expression') return refused(`a ${place}`, 'Give the value to new RegExp()');
  if (place === 'template literal') return refused(`a ${place}`, 'Put the tag within ${ }, with a space on each side');
  const follows =
    rest === '' ? last === 'dot' || last === 'declarer' : /[\w$.\x80-\uffff]$/.test(rest) && rest !== '...';
  if (follows || /^(?:[\w$\x80-\uffff]|\.\d)/.test(next))
    return refused('a name or a number in a script', `Let it stand as a value of its own, as in object[…]. ${TRUSTED}`);
  const steps: Step[] = encoding === 'json' ? [] : [encoding === 'unchecked-json' ? encoding : 'script'];
  if (rest.endsWith('-')) steps.push('after-minus');
  if (rest === '=>' || (rest === '' && last === 'arrow')) steps.push('after-arrow');
  if (/^(?:\.|\s*\*\*)/.test(next)) steps.push('before-dot');
  return { name: 'a script', steps, isRaw };
}

/** Texts that leave the page as any value in this place could. */
export function standInsFor(state: State, { name }: Place): string[] {
  if (name === 'a script') return [' 0 '];
  if (name.startsWith('a URL')) return [partOf(state.url) === 'path' ? '' : VALUE];
  return name === 'text' ? [''] : state.mode === 'tag' || state.mode === 'text' ? ['x'] : ['', '_'];
}
