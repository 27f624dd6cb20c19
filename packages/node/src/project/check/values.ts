// The warnings that only the values of a render can give. In debug mode, generated code shows the values that the
// compiler's warnings/watches.ts has chosen, and this file judges them.
import { isPromise, isSafe, isThenable, type ValueUse } from '@onca/runtime/internal';
import type { Finding } from './findings.js';

export interface SeenValue {
  use: ValueUse;
  value: unknown;
  name?: string;
}

type Warn = (warning: Pick<Finding, 'code' | 'message'>) => void;

const AWAIT = 'Await it in the program, or in an async render write await before it';
const USES_THIS = /\bthis(?:\??\.[#\w$]|\[|\s*[),;}])/;
const ARROW_FUNCTION = /^(?:async\s*)?(?:\([^)]*\)|[\w$]+)\s*=>/;

export function judgeValue({ use, value, name = '' }: SeenValue, warn: Warn): void {
  const ifPromise = (effect: string): void => {
    if (isAwaitable(value)) warn({ code: 'unawaited-promise', message: `${effect}. ${AWAIT}` });
  };
  switch (use) {
    case 'condition':
      judgeHtml(value, warn);
      return ifPromise('this condition is a promise, and so always true');
    case 'operand':
      judgeHtml(value, warn);
      return ifPromise('this tag computes with a promise, and not with its value');
    case 'list':
      return judgeList(value, warn);
    case 'query-part':
      if (typeof value !== 'string' || !/^&?[\w[\].%-]+=/.test(value)) return;
      return warn({
        code: 'encoded-query',
        message:
          'this value holds parameters, and its & and = are encoded as in one value. Pass a URLSearchParams after a written &, or write a tag for each value',
      });
    case 'unencoded':
    case 'after-url':
      // After another value it may also be a path, a query or a fragment, which starts or goes on with its own signs.
      if (typeof value !== 'string' || !/[&#]/.test(value) || (use === 'after-url' && /^[&#]|[/?=]/.test(value)))
        return;
      return warn({
        code: 'unencoded-query',
        message: 'this value is not encoded, so its & or # ends it within the URL. Pass it through encodeURIComponent',
      });
    case 'hidden':
      if (!Object.hasOwn(Object(value) as object, name) || typeof Reflect.get(value as object, name) === 'function')
        return;
      return warn({
        code: 'hidden-data',
        message: `the data has '${name}', but in a template that name means a built-in function or an import. Write $data.${name}`,
      });
    case 'owner':
      if (!isAwaitable(value) || name in value) return;
      return ifPromise(`this tag reads '${name}' of a promise, which has no such field`);
    case 'data':
      ifPromise('the data of this tag is a promise, and a synchronous render cannot wait for its fields');
      return judgeData(value, warn);
    case 'awaited-data':
      // Not `value.then`, which a subclass may take as a sign that someone wants the result.
      if (!isPromise(value)) return judgeData(value, warn);
      return void Promise.prototype.then.call(value, (data) => judgeData(data, warn)).catch(() => undefined);
    case 'printed':
      if (holdsPromise(value))
        warn({ code: 'unawaited-promise', message: `this tag prints a promise within an object, as {}. ${AWAIT}` });
      if (typeof value !== 'function' || !needsItsObject(value)) return;
      return warn({
        code: 'uncalled-method',
        message: "this tag prints a method, which is called without its object as 'this'. Write () after its name",
      });
    case 'set-in-each':
    case 'set-in-block':
      if (!(name in Object(value)) || name in Object.prototype) return;
      return warn({
        code: use,
        message: `this makes a new '${name}', which hides that of the data, and is undefined where this tag does not run. To change the outer one, write <% ${name} = … %>`,
      });
  }
}

/** Also a query builder, whose `then` is never called here. `in` leaves out a Proxy that has a function for any name. */
function isAwaitable(value: unknown): value is object {
  return typeof value === 'object' && value !== null && 'then' in value && isThenable(value);
}

function judgeList(list: unknown, warn: Warn): void {
  const code = 'unfit-list';
  if (typeof list === 'number' && list > 0)
    warn({ code, message: 'each is given a number, which has no items. Write {{each Array(count)}}' });
  if (typeof list !== 'object' || list === null || Symbol.iterator in list || isAwaitable(list)) return;
  const prototype = Object.getPrototypeOf(list) as object | null;
  for (const key in prototype) {
    if (typeof Reflect.getOwnPropertyDescriptor(ownerOf(key, prototype), key)?.value !== 'function') continue;
    const message = `each also goes through what this object inherits, such as its method '${key}'. Pass a plain object, as toObject() gives in Mongoose`;
    return warn({ code, message });
  }
}

function ownerOf(key: string, object: object): object {
  return Object.hasOwn(object, key) ? object : ownerOf(key, Object.getPrototypeOf(object) as object);
}

function judgeHtml(value: unknown, warn: Warn): void {
  if (!isSafe(value) || value.toString() !== '') return;
  warn({
    code: 'empty-html',
    message: "this value is safe(''), which is an object, and so is true and unequal to ''. Test String(value)",
  });
}

function judgeData(data: unknown, warn: Warn): void {
  if (data !== undefined && data !== null) return;
  warn({
    code: 'missing-data',
    message: `the data of this tag is ${String(data)}, so the template that it names gets all of this template's data. Put an if around the tag, or write ?? {} after the data`,
  });
}

/** Looks one level deep, and runs no getter. An object with `toJSON` does not print its fields. */
function holdsPromise(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || 'toJSON' in value || ArrayBuffer.isView(value)) return false;
  return Object.keys(value).some((key) => isPromise(Object.getOwnPropertyDescriptor(value, key)?.value));
}

/** Whether a function uses `this`. A built-in one has no source, so it counts if strings have it, as `trim`. */
function needsItsObject(method: object): boolean {
  const source = Function.prototype.toString.call(method);
  const { name } = method as { name: string };
  return Reflect.get(String.prototype, name) === method || (USES_THIS.test(source) && !ARROW_FUNCTION.test(source));
}
