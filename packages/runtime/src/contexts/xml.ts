/** The characters that XML allows nowhere, not even as entities. A parser rejects a whole feed for one of them. */
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

/** A value in an XML document. Only a string needs this, since JSON writes control characters as escapes. */
export function inXml(value: unknown): unknown {
  return typeof value === 'string' ? value.replace(FORBIDDEN, '\ufffd') : value;
}
