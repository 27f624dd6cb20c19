// Expressions that are valid JavaScript, and mean something else than they seem to.
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { groupByName } from '../analyze/holders.js';
import type { Site } from '../analyze/scopes.js';
import { isShared } from '../analyze/shared.js';
import { fieldsIn, literalText, memberName } from '../ast.js';
import type { IsFilter, Warning } from './warning.js';

/** Filters that Jinja, Twig and Liquid have built in. Nobody keeps bit flags under these names. */
const FOREIGN_FILTER =
  /^(?:abs|capitalize|count|downcase|first|float|int|join|keys|last|length|list|lower|reverse|round|safe|size|slice|sort|string|sum|title|trim|unique|upcase|upper)$/;

/**
 * Finds a filter in a place where `|` is JavaScript's bitwise or, as in `{{(price | formatMoney) + '!'}}`. The function
 * counts as 0 there, so the price is only cut to a whole number.
 */
export function* filtersAsOr({ scopes, offsetOf, options }: Analysis, isFilter: IsFilter): Generator<Warning> {
  for (const reference of scopes.references) {
    if (reference.binding) continue;
    const path = [reference.node.name];
    let site: Site = reference;
    for (let name; (name = memberName(site.parent!.node)) !== undefined; site = site.parent!) path.push(name);
    if (!followsBar(site)) continue;
    const name = path.join('.');
    const isOurs = isFilter(path);
    if (!isOurs && !FOREIGN_FILTER.test(name)) continue;
    const remedy = isOurs
      ? `no filter can stand here. Write ${isShared(reference.node.name, options) ? '' : '$imports.'}${name}(value)`
      : `there is no filter of that name. ${/^(?:length|size|count)$/.test(name) ? 'Write list.length' : 'Use a method of the value'}, or add ${name} to imports`;
    const message = `this | is bitwise or, and ${name} is not called: ${remedy}`;
    yield { code: 'filter-as-or', message, offset: offsetOf(reference.node.start) };
  }
}

/**
 * Whether a name directly follows a `|`. That includes `list | length > 0`, which JavaScript reads as
 * `list | (length > 0)`.
 */
function followsBar({ node, parent }: Site): boolean {
  const user = parent!.node;
  if (user.type !== 'BinaryExpression') return false;
  return user.right === node ? user.operator === '|' : user.operator !== '|' && followsBar(parent!);
}

/** `{{include './alert' kind=level}}` assigns to `kind`, and passes `level` itself as the data. */
export function* namedArguments({ scopes, calls, offsetOf }: Analysis): Generator<Warning> {
  let byName: Map<string, Site[]> | undefined;
  const reported = new Set<unknown>();
  for (const { node, parent, binding, isWrite } of scopes.references) {
    const [assignment, call] = [parent!.node, parent!.parent?.node];
    if (!isWrite || assignment.type !== 'AssignmentExpression' || assignment.operator !== '=') continue;
    if (call?.type !== 'CallExpression' || reported.has(call)) continue;
    const kind = calls.get(call)?.kind;
    // `{{n = n + 1}}` is a plain assignment, though the draft passes it to a helper.
    if (/^(?:\$escape|\$each|filter|print)$/.test(kind ?? '') && call.arguments[0] === assignment) continue;
    // `next(last = item)` is meant as an assignment if the template declares `last`, or uses it elsewhere.
    if (!kind && (binding || (byName ??= groupByName(scopes.references)).get(node.name)!.length > 1)) continue;
    reported.add(call);
    const remedy = kind === 'filter' || !kind ? 'Pass the value alone, or an object such as' : 'Pass an object, as in';
    const message = `an argument has no name here: this sets the variable '${node.name}', and passes its value. ${remedy} {${node.name}: …}`;
    yield { code: 'named-argument', message, offset: offsetOf(node.start) };
  }
}

/** The filter `plural` puts the number in place of each `#`, so `'# jobs for ' + q` gives `2 jobs for C2` for `C#`. */
export function* dataInPlurals({ calls, offsetOf }: Analysis): Generator<Warning> {
  for (const { kind, site } of calls.values()) {
    if (kind !== 'filter' || memberName(site.node.callee) !== 'plural') continue;
    const forms = site.node.arguments.slice(1).flatMap((form) => [form, ...fieldsIn(form).map(([, text]) => text)]);
    if (!forms.some(joinsDataToNumberSign)) continue;
    const message =
      'plural replaces each # by the number, also one in the data of this text. Print the data with a tag of its own';
    yield { code: 'data-in-plural', message, offset: offsetOf(site.node.start) };
  }
}

function joinsDataToNumberSign(form: AnyNode): boolean {
  if (form.type === 'TemplateLiteral')
    return form.expressions.some(isData) && form.quasis.some(({ value }) => value.raw.includes('#'));
  const operandsOf = (node: AnyNode): AnyNode[] =>
    node.type === 'BinaryExpression' && node.operator === '+' ? [node.left, node.right].flatMap(operandsOf) : [node];
  const operands = operandsOf(form);
  return operands.some(isData) && operands.some((operand) => literalText(operand)?.includes('#'));
}

/** A call such as `t('book')` gives the author's text in another language. */
function isData(node: AnyNode): boolean {
  return node.type === 'CallExpression' ? node.arguments.some(isData) : node.type !== 'Literal';
}

/** In `{{due | formatDate 'long' || 'None'}}` the `||` belongs to the argument `'long'`, which is never missing. */
export function* fallbacksInArguments({ calls, offsetOf }: Analysis): Generator<Warning> {
  for (const { kind, site } of calls.values()) {
    const last = kind === 'filter' && site.node.arguments.length > 1 ? site.node.arguments.at(-1) : undefined;
    if (last?.type !== 'LogicalExpression' || !/^(?:Literal|ObjectExpression)$/.test(last.left.type)) continue;
    const message = `this ${last.operator} belongs to the filter's argument, and not to its result. Write {{if value}}…{{else}}…{{/if}} around the tag`;
    yield { code: 'misplaced-fallback', message, offset: offsetOf(site.node.start) };
  }
}
