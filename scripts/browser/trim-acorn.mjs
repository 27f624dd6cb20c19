// Half of acorn is of no use in a browser's engine: it knows what the browser knows, or serves options that we never set.

/** Each entry is where a part starts and ends, and what replaces it. */
const UNUSED_PARTS = [
  ['pp$8.parseExportAllDeclaration =', 'pp$8.adaptDirectivePrologue =', ''],
  [
    'var Position = function',
    'function pushComment(',
    'function getOptions(options) { return { __proto__: null, ...options }; }',
  ],
  ['  if (options.startLocation) {', '  // Properties of the current token', ''],
  ["// If we're in an ES6 environment", '// Toggle strict mode.', ''],
  [
    'var keywordMap =',
    '// Matches a whole line break',
    'var keywordMap = new Map(Object.entries(keywords)), getKeyword = (name) => keywordMap.get(name);',
  ],
  ['var ref = Object.prototype;', 'var regexpCache =', 'var hasOwn = Object.hasOwn, isArray = Array.isArray;'],
  ['function codePointToString(', 'var loneSurrogate =', 'var codePointToString = String.fromCodePoint;'],
  ['var reservedWords = {', '  strict: "implements', 'var reservedWords = {'],
  ['  5: ecma5AndLessKeywords,', '  6: ecma5AndLessKeywords', ''],
  ['var literal = /^', 'function keywordOpAt(', ''],
  ['pp$9.catchStackOverflow =', 'pp$9.canInsertSemicolon =', ''],
  [' || options.strict === true', ';', ''],
  ['  if (this.inModule)\n    { for (var i = 0', '  return this.finishNode(node, "Program")', ''],
  ['    if (this.inModule && (scope.flags & SCOPE_TOP))', '  } else if (bindingType === BIND_SIMPLE_CATCH)', ''],
  ['      if (this.inModule && (scope$3.flags & SCOPE_TOP))', '      if (scope$3.flags & SCOPE_VAR)', ''],
  ['  this.undefinedExports = Object.create(null);', '  // If enabled, skip leading hashbang', ''],
  ['pp$3.checkLocalExport =', 'pp$3.currentScope =', ''],
  ['  var loc = getLineInfo(this.input, pos);', '  throw err', 'var err = new SyntaxError(message); err.pos = pos;'],
  ['pp$8.adaptDirectivePrologue =', 'var pp$7 =', ''],
  ['export { Node,', ', tokenizer, version }', 'export { Parser, types$1 as tokTypes'],
  ['prototypeAccessors.canAwait.get =', 'prototypeAccessors.allowReturn.get =', ''],
  ['    if (!this.options.allowImportExportEverywhere) {', '    return starttype === types$1._import', ''],
  // For code that is not strict. The parser only reads modules.
  [
    '  var reserved = "";',
    '  this.reservedWordsStrict =',
    'var reservedStrict = "enum await " + reservedWords.strict;',
  ],
  ['var skipWhitespace =', 'var skipWhitespaceModule =', ''],
  ['  return mod ?', '}', 'return skipWhitespaceModule'],
  ['  node.object = this.parseParenExpression();', '};', ''],
  ['    var nonSimple =', '    // Start a new scope with regard to labels', ''],
  [
    '    if (useStrict) { this.strict = true; }',
    '    node.expression = false;',
    'this.checkParams(node, false); if (node.id) this.checkLValSimple(node.id, BIND_OUTSIDE); node.body = this.parseBlock(false);',
  ],
  ['    this.adaptDirectivePrologue(node.body.body);', '    this.labels = oldLabels;', ''],
  ['pp$5.isSimpleParamList =', 'pp$5.checkParams =', ''],
  ['  if (exitStrict) {', '  this.next();', ''],
  ['  if (this.options.sourceType !== "module" &&', '  return this.finishNode(node, "MetaProperty")', ''],
  // For line numbers, and for other options.
  ['  this.sourceFile = options.sourceFile;', '  this.keywords =', ''],
  ['  this.startLoc = this.endLoc =', '  this.lastTokStart = this.lastTokEnd', ''],
  ['  this.lastTokEndLoc = this.endLoc;', '  this.nextToken();', ''],
  ['pp$4.curPosition =', 'var pp$3 =', ''],
  ['    case "\\r":\n      if (this.input[this.pos + 1]', '    }\n  }', ''],
  ['    this.options.sourceType === "commonjs"', '  );', 'SCOPE_TOP'],
  // The draft's parser makes its own nodes.
  ['pp$2.startNode =', 'function finishNodeAt(', ''],
  ['Parser.extend =', 'Parser.tokenizer =', ''],
  ['Parser.acorn = {', '// The main exported interface', 'Parser.acorn = { tokContexts: types };'],
  ['var astralIdentifierCodes =', '// These are a run-length', ''],
  [
    'var nonASCIIidentifierStart =',
    'function isIdentifierStart(',
    String.raw`
    var nonASCIIidentifierStart = /\p{ID_Start}/u, nonASCIIidentifier = /[\p{ID_Continue}\u200c\u200d]/u;
    var astralIdentifierStartCodes = nonASCIIidentifierStart, astralIdentifierCodes = nonASCIIidentifier;
    function isInAstralSet(code, set) { return code > 0xffff && set.test(String.fromCodePoint(code)); }`,
  ],
  [
    'var scriptValuesAddedInUnicode =',
    'var Token = function',
    `
    var RegExpValidationState = function () {};
    RegExpValidationState.prototype.reset = function (start, source, flags) { Object.assign(this, { start, source, flags }); };
    Parser.prototype.validateRegExpFlags = function () {};
    Parser.prototype.validateRegExpPattern = function ({ start, source, flags }) {
      try { new RegExp(source, flags); } catch (error) { this.raiseRecoverable(start, error.message); }
    };`,
  ],
];

/** With these as constants, the minifier drops the code for older JavaScript and for line numbers. */
const UNUSED_OPTION =
  /\b(?:\w+\.)?options\.(?:ecmaVersion(?= [<>]|;| === \d)|(?:locations|ranges|onToken|onTrailingComma|onInsertedSemicolon|directSourceFile|program|startLocation|allowSuperOutsideMethod|allowReserved|allowAwaitOutsideFunction|allowHashBang)\b)|\bthis(?:\$1\$1)?\.(?:(?:start|end|lastTokStart|lastTokEnd)Loc\b(?! =)|curPosition\(\))/g;

/** In the parser. The tokenizer also reads the scripts of a page, which need not be modules. */
const ALWAYS_TRUE = /\bthis\.(?:strict|inModule|options\.(?:checkPrivateFields|preserveParens))\b(?! =)/g;

/** It fails the build if a later acorn is laid out otherwise. */
export function trimAcorn(whole) {
  let code = whole;
  for (const [first, next, replacement] of UNUSED_PARTS) {
    const start = code.indexOf(first);
    const end = code.indexOf(next, start);
    if (start < 0 || end < 0)
      throw new Error(
        `acorn no longer has the part from '${first}' to '${next}': update scripts/browser/trim-acorn.mjs`,
      );
    // Every line stays in its place, so the source map holds.
    code =
      code.slice(0, start) +
      replacement.replaceAll('\n', ' ') +
      code.slice(start, end).replace(/[^\n]/g, '') +
      code.slice(end);
  }
  if (code.search(UNUSED_OPTION) < 0) throw new Error('acorn reads its options in a new way: update UNUSED_OPTION');
  code = code.replace(UNUSED_OPTION, (option) =>
    (option.endsWith('ecmaVersion') ? '99' : 'null').padEnd(option.length),
  );
  const [parserStart, parserEnd] = [code.indexOf('var pp$9 ='), code.indexOf('var pp = Parser.prototype')];
  if (parserStart < 0 || parserEnd < 0) throw new Error("acorn's parser no longer stands before its tokenizer");
  const parser = code.slice(parserStart, parserEnd).replace(ALWAYS_TRUE, (field) => 'true'.padEnd(field.length));
  return { code: code.slice(0, parserStart) + parser + code.slice(parserEnd), map: null };
}
