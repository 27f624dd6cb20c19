/** The other entities that stand for ASCII with a meaning in a URL, a script or CSS. Nobody writes them. */
const RARE_ENTITY =
  /&(?:Tab|NewLine|excl|num|dollar|percnt|[lr](?:par|sqb|brack|cub|brace)|(?:mid)?ast|plus|period|b?sol|colon|semi|commat|quest|grave|DiacriticalGrave|fjlig|nv[lg]t);/;
const ENTITY = /&(?:#(\d+|[xX][\da-fA-F]+);?|(amp|lt|gt|quot|AMP|LT|GT|QUOT|apos(?=;))(?:;|(?![=a-zA-Z\d])))/g;

/** An attribute's text, as far as code or a URL can tell. Undefined where it has an entity that is not known here. */
export function decodeEntities(text: string): string | undefined {
  if (!text.includes('&')) return text;
  if (RARE_ENTITY.test(text)) return undefined;
  return text.replace(ENTITY, (_, number: string | undefined, name: string) =>
    number === undefined
      ? '&<>"\''.charAt(['amp', 'lt', 'gt', 'quot', 'apos'].indexOf(name.toLowerCase()))
      : String.fromCharCode(Math.min(Number(`0${number}`) || 0xfffd, 0xfffd)),
  );
}
