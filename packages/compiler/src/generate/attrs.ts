// `{{attrs …}}`
import { Attribute, escape, isAttributeName, type AttributeRules } from '@onca/runtime/internal';
import type { AnyNode, CallExpression, ObjectExpression } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { keyOf, literalText } from '../ast.js';
import { textAfter } from '../draft/offsets.js';
import { marksInAttrs } from './attrs-literals.js';
import type { Context } from './context.js';
import { printArguments, printAwaited, printExpression } from './expressions.js';
import { quote } from './output.js';

interface LiteralField {
  name: string;
  value: AnyNode;
}

/** A class in a list. `value` is its condition, and is missing for a class that is always there. */
type ClassName = { name: string; value?: AnyNode };

export function printAttrs(context: Context, call: CallExpression): void {
  const { printer, analysis, form } = context;
  const isEnded = /^[ \t\n\f\r/>]/.test(textAfter(call.start, analysis) ?? '');
  if (!isEnded) printer.write(`${context.helper('withNameEnded')}(`);
  const needsSpace = analysis.attrsPlaces?.get(call)?.needsSpace === true;
  if (needsSpace) printer.write(`${context.helper('withSpaceBefore')}(`);
  const rules = rulesOf(analysis, call);
  for (const [node, helper] of marksInAttrs(call.arguments, rules, analysis)) context.marked.set(node, helper);
  const isReported = analysis.options.debug || rules.elements.includes('script');
  const report = isReported && `${context.helper('reporter')}($$host, ${analysis.offsetOf(call.start)})`;
  const declareTag = (writtenNames?: readonly string[]): string => {
    const rest = writtenNames ? [report || 'undefined', JSON.stringify(writtenNames)] : report ? [report] : [];
    return context.constant(
      'attrs',
      `new ${context.helper('Attributes')}(${[JSON.stringify(rules), ...rest].join(', ')})`,
    );
  };
  const [first, ...others] = call.arguments;
  const fields = first?.type === 'ObjectExpression' ? distinctAttributesOf(first) : undefined;
  if (fields && others.length === 0) {
    printFields(context, declareTag(), rules, fields);
  } else if (fields) {
    const tag = declareTag(fields.map(({ name }) => name));
    context.wait(() => printMerged(context, tag, fields, others));
  } else {
    const tag = declareTag();
    context.wait(() => {
      printer.write(`${tag}.${form.isAsync ? 'printAsync' : 'print'}(`);
      printArguments(context, call.arguments, (argument) => printAwaited(context, argument));
      printer.write(')');
    });
  }
  if (needsSpace) printer.write(')');
  if (!isEnded) printer.write(')');
}

function rulesOf({ attrsPlaces, options }: Analysis, call: CallExpression): AttributeRules {
  const place = attrsPlaces?.get(call);
  const inLowerCase = (names: readonly string[] = []): string[] => names.map((name) => name.toLowerCase());
  return {
    elements: [...(place?.elements ?? ['?'])],
    isRefresh: place?.isRefresh === true,
    isIconLink: place?.isIconLink || undefined,
    syntax: place?.syntax,
    urlSchemes: inLowerCase(options.urlSchemes),
    scriptAttributes: inLowerCase(options.scriptAttributes),
    scriptSources: options.scriptSources ?? [],
  };
}

/**
 * Prints an `attrs` tag with one object, whose names are written out and distinct. Nothing needs merging then, so no
 * object is made, each name is looked up only once, and the plain literals at the start become static text.
 */
function printFields(context: Context, tag: string, rules: AttributeRules, all: readonly LiteralField[]): void {
  const { printer } = context;
  const fields = all.map(({ name, value }) => {
    const attribute = new Attribute(name, rules, undefined);
    return { name, value, attribute, classList: attribute.isClass ? classNamesIn(value) : undefined };
  });
  let text = '';
  while (fields[0]?.attribute.isPlain && literalText(fields[0].value) !== undefined) {
    const { attribute, value } = fields.shift()!;
    text = attribute.after(text, literalText(value));
  }
  const calls = fields.map(
    ({ name, classList }) =>
      `${context.constant('attribute', `${tag}.named(${quote(name)})`)}.${classList ? 'afterWhole' : 'after'}(`,
  );
  printer.write(calls.reverse().join('') + quote(text));
  for (const { name, value, classList } of fields) {
    printer.write(', ');
    const escaped = classList?.map((className) => ({ ...className, name: escape(className.name) }));
    if (escaped) printClassList(context, escaped, ` ${name}="`, '"');
    else printAwaited(context, value);
    printer.write(')');
  }
}

/**
 * `{{attrs {id, class: 'btn'} extra}}`: the names of the first object are looked up once, and only its values are
 * passed.
 */
function printMerged(context: Context, tag: string, fields: readonly LiteralField[], others: readonly AnyNode[]): void {
  const { printer, form } = context;
  printer.write(`${tag}.${form.isAsync ? 'printOverAsync' : 'printOver'}([`);
  fields.forEach(({ name, value }, index) => {
    if (index > 0) printer.write(', ');
    const isClass = name.toLowerCase() === 'class';
    const classList = isClass ? classNamesIn(value) : undefined;
    if (classList?.every((known) => escape(known.name) === known.name))
      return printClassList(context, classList, '', '');
    if (isClass) printer.write('[');
    printExpression(context, value);
    if (isClass) printer.write(']');
  });
  printer.write('], [');
  printArguments(context, others, (argument) => printAwaited(context, argument));
  printer.write('])');
}

/**
 * `['btn', {active}]` becomes `active ? 'btn active' : 'btn'`, with `before` and `after` in those strings.
 * Few long strings join faster than many short ones.
 */
function printClassList(
  context: Context,
  [first, ...others]: readonly ClassName[],
  before: string,
  after: string,
): void {
  const { printer } = context;
  let text = before + first!.name;
  for (const className of others) {
    const { name, value } = className;
    if (!value) {
      text += ` ${name}`;
      continue;
    }
    const isLast = className === others.at(-1);
    const end = isLast ? after : '';
    printer.write(`(${context.helper('isClassOn')}((`);
    printExpression(context, value);
    printer.write(`)) ? ${quote(`${text} ${name}${end}`)} : ${quote(text + end)})`);
    if (isLast) return;
    printer.write(' + ');
    text = '';
  }
  printer.write(quote(text + after));
}

/**
 * The classes of a value such as `['btn', {active}]`. Undefined unless each class is written out exactly once, and the
 * first has no condition.
 */
function classNamesIn(value: AnyNode): ClassName[] | undefined {
  const names: ClassName[] = [];
  for (const item of value.type === 'ArrayExpression' ? value.elements : [value]) {
    const words = literalText(item ?? undefined)?.match(/[^ \t\n\f\r]+/g);
    const found = item?.type === 'ObjectExpression' ? fieldsOf(item) : words?.map((name) => ({ name }));
    if (!found) return undefined;
    names.push(...found);
  }
  const isPlain = names.length > 0 && !names[0]!.value && names.every(({ name }) => /^[^ \t\n\f\r]+$/.test(name));
  return isPlain && areDistinct(names.map(({ name }) => name)) ? names : undefined;
}

function distinctAttributesOf(object: ObjectExpression): LiteralField[] | undefined {
  const fields = fieldsOf(object);
  const names = fields?.map(({ name }) => name.toLowerCase());
  return names?.every(isAttributeName) && areDistinct(names) ? fields : undefined;
}

/**
 * The fields of an object literal. Undefined unless every key is written out. A number as a key would change the order
 * of the fields, and `__proto__` would make no field, so those give undefined too.
 */
function fieldsOf({ properties }: ObjectExpression): LiteralField[] | undefined {
  const fields: LiteralField[] = [];
  for (const property of properties) {
    if (property.type !== 'Property') return undefined;
    const name = keyOf(property);
    if (name === undefined || /^(?:\d+|__proto__)$/.test(name)) return undefined;
    fields.push({ name, value: property.value });
  }
  return fields;
}

function areDistinct(names: readonly string[]): boolean {
  return new Set(names).size === names.length;
}
