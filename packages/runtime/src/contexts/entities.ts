/**
 * The named entities, beside those of `ENTITY`, for ASCII characters that mean something in a URL, a script or CSS.
 * Nobody writes them, so they are only detected, not decoded.
 */
const RARE_ENTITY =
  /&(?:Tab|NewLine|excl|num|dollar|percnt|[lr](?:par|sqb|brack|cub|brace)|(?:mid)?ast|plus|period|b?sol|colon|semi|commat|quest|grave|DiacriticalGrave|fjlig|nv[lg]t);/;
const ENTITY = /&(?:#(\d+|[xX][\da-fA-F]+);?|(amp|lt|gt|quot|AMP|LT|GT|QUOT|apos(?=;))(?:;|(?![=a-zA-Z\d])))/g;

/**
 * Decodes those entities in an attribute's value that could matter to code or a URL. Undefined if the value has a
 * `RARE_ENTITY`.
 */
export function decodeEntities(text: string): string | undefined {
  if (!text.includes('&')) return text;
  if (RARE_ENTITY.test(text)) return undefined;
  return text.replace(ENTITY, (_, number: string | undefined, name: string) =>
    number === undefined
      ? '&<>"\''.charAt(['amp', 'lt', 'gt', 'quot', 'apos'].indexOf(name.toLowerCase()))
      : String.fromCharCode(Math.min(Number(`0${number}`) || 0xfffd, 0xfffd)),
  );
}
