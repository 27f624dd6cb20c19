// The code for what contexts/ has found: the escapers' calls around a value, and the code that holds an attribute back.
import type { Escaper, Hold } from '../contexts/contexts.js';
import type { EscapeStep } from '../contexts/places.js';
import type { Context } from './context.js';
import { quote } from './output.js';

type Wrapper = [helper: string, ...args: string[]];

/** Prints the calls of a value's escaper around it. */
export function printEscaped(context: Context, escaper: Escaper, start: number, print: () => void): void {
  const { printer } = context;
  const wrappers = wrappersOf(context, escaper, start);
  for (const [helper] of wrappers.toReversed()) printer.write(`${context.helper(helper)}(`);
  print();
  for (const [, ...args] of wrappers) printer.write(`${args.map((argument) => `, ${argument}`).join('')})`);
}

/** Gives a body its own `$$held`, since the body may hold back an attribute while the code around it holds another. */
export function declareHeld({ analysis, printer }: Context): void {
  if (analysis.contexts?.holds.size) printer.line('let $$held;');
}

export function printHold(context: Context, { start, mayBeInValue }: Hold): void {
  const { printer, output, out } = context;
  const own = context.hasFrame ? undefined : output.hold(out);
  if (start) {
    const url = start.language
      ? `, ${quote(start.language)}, ${start.language === 'script-url' ? sourcesOf(context) : schemesOf(context)}`
      : '';
    const [mark, begin] = own ? [out, own.begin] : ['$$frame.begin()', ''];
    const hold = `$$held = new ${context.helper('HeldValue')}(${mark}, ${quote(start.quote)}${url});${begin}`;
    return printer.line(mayBeInValue ? `if (!$$held) { ${hold} }` : hold);
  }
  // `$$held` is unset if a branch that holds nothing back has opened the attribute.
  const release = own?.release ?? '$$frame.append($$held.check($$frame.cutAsText($$held.mark)));';
  printer.line(`if ($$held) { ${release} $$held = undefined; }`);
}

/** The helpers to call on the value, innermost first. */
function wrappersOf(context: Context, { steps, wholeUrl, isScriptUrl }: Escaper, start: number): Wrapper[] {
  const { analysis, form } = context;
  const has = (step: EscapeStep): boolean => steps.includes(step);
  const joining = `${has('after-minus') || has('before-dot') ? '-' : ''}${has('after-arrow') ? '{' : ''}${has('before-dot') ? '0123456789' : ''}`;
  /** Adds the argument by which an escaper reports that it has replaced a value. */
  const reporting = (...wrapper: Wrapper): Wrapper => {
    // A replaced URL of a script breaks its page, so that is reported in production too.
    if (analysis.options.debug || isScriptUrl)
      wrapper.push(context.constant('report', `${context.helper('reporter')}($$host, ${analysis.offsetOf(start)})`));
    return wrapper;
  };
  if (has('markup') && form.hooked) context.hooks.add('$escape');
  const wrappers: (Wrapper | false)[] = [
    has('comment') && ['inComment'],
    has('heading') && ['asHeadingLevel'],
    (has('name') || has('name-start')) && ['asXmlName', String(has('name-start'))],
    has('query') && ['inQuery'],
    has('scheme') &&
      (wholeUrl
        ? reporting('inUrl', schemesOf(context), String(wholeUrl === 'image'))
        : reporting('inHeldUrl', '$$held')),
    has('raw-scheme') && ['trustInHeldUrl', '$$held'],
    (has('css') || has('css-declarations')) &&
      reporting(has('css') ? 'inCss' : 'inCssDeclarations', schemesOf(context)),
    has('css-string') && ['inCssString'],
    has('css-scheme') ? reporting('inCssUrl', schemesOf(context)) : has('css-url') && ['inCssUrl'],
    has('script') && ['inScript'],
    has('unchecked-json') && ['inScriptAsJson'],
    has('own-proto') && ['withOwnProto'],
    joining !== '' && ['parenthesizeIfStartsWith', quote(joining)],
    has('markup') && (form.hooked ? ['asMarkup', '$escape'] : ['asMarkup']),
    (has('string') || has('whole-string')) && [
      has('template') ? 'inTemplateLiteral' : 'inString',
      String(has('whole-string')),
    ],
  ];
  return wrappers.filter((wrapper) => wrapper !== false);
}

function sourcesOf(context: Context): string {
  return context.constant('sources', JSON.stringify(context.analysis.options.scriptSources));
}

function schemesOf(context: Context): string {
  const schemes = context.analysis.options.urlSchemes ?? [];
  return context.constant('schemes', JSON.stringify(schemes.map((scheme) => scheme.toLowerCase())));
}
