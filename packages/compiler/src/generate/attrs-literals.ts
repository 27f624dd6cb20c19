// The literals in an `attrs` tag that are the author's own text, and so are printed unchecked, as in a written
// attribute.
import { Attribute, isAttributeName, type AttributeRules } from '@onca/runtime/internal';
import type { AnyNode } from 'acorn';
import type { Analysis } from '../analyze/analyze.js';
import { choicesOf, fieldsIn, literalText } from '../ast.js';
import { encodingOf } from '../contexts/printed.js';
import { marksInSrcset, marksInUrl, type MarkedNode } from '../contexts/query-text.js';

/**
 * Marks those literals in the tag's objects. An object that goes through a filter gets no marks, since the filter must
 * see plain strings.
 */
export function marksInAttrs(objects: readonly AnyNode[], rules: AttributeRules, analysis: Analysis): MarkedNode[] {
  return objects.flatMap(fieldsIn).flatMap(([name, value]): MarkedNode[] => {
    if (!isAttributeName(name)) return [];
    const { language } = new Attribute(name, rules, undefined);
    if (language === 'plain' || (language === 'meta-content' && !rules.isRefresh)) return [];
    const inSrcset = language === 'srcset' ? itemsIn(value).flatMap((item) => marksInSrcset(item)) : [];
    if (inSrcset.length > 0) return inSrcset;
    return (language === 'css' ? partsOfStyle(value) : choicesOf(value)).flatMap((node): MarkedNode[] => {
      const text = literalText(node);
      if (text === undefined)
        return /url$|^image$/.test(language) ? marksInUrl(node, (part) => encodingOf(part, analysis)) : [];
      return language !== 'type' || keepsTheContext(name, text) ? [[node, 'authorsText']] : [];
    });
  });
}

/**
 * Whether a literal `type` or `http-equiv` agrees with what contexts/ has assumed. That pass only reads written
 * attributes, and without one it takes a script for JavaScript, and a `meta` for no refresh.
 */
function keepsTheContext(name: string, value: string): boolean {
  return name.toLowerCase() === 'type' ? /^(?:module|text\/javascript)$/i.test(value) : !/refresh/i.test(value);
}

function partsOfStyle(value: AnyNode): AnyNode[] {
  return itemsIn(value).flatMap((item) =>
    item.type === 'ObjectExpression' ? fieldsIn(item).flatMap(([, field]) => choicesOf(field)) : [item],
  );
}

/** The values that an expression may give, with those of its written arrays. */
function itemsIn(value: AnyNode): AnyNode[] {
  return choicesOf(value).flatMap((choice) =>
    choice.type === 'ArrayExpression' ? choice.elements.flatMap((item) => (item ? itemsIn(item) : [])) : [choice],
  );
}
