// Warnings are the likely mistakes that one template shows by itself: code that compiles, and hardly does what its
// author meant. Each rule is a function that reads the `Analysis` and yields `Warning`s, with offsets in the template.
// `findWarnings` runs all rules, for `onca check`, the editor and debug mode alike. Nothing here changes the generated
// code. The mistakes that take a render's values to see are chosen in watches.ts, and do add code, in debug mode.
//
// A rule must nearly always be right. In doubt it says nothing, since a warning that is often wrong teaches people to
// ignore all warnings.
import type { Analysis } from '../analyze/analyze.js';
import { findUnpatchable } from '../contexts/unpatchable.js';
import { duplicateAttributes } from './duplicate-attributes.js';
import { duplicateBlocks } from './duplicate-blocks.js';
import { dataInPlurals, fallbacksInArguments, filtersAsOr, namedArguments } from './expressions.js';
import { extendInDefer } from './extend-in-defer.js';
import { foreignSyntax } from './foreign-syntax.js';
import { foreignTagInText } from './foreign-text.js';
import { blocksBeforeExtend, doubledIncludes, droppedOutput, outputLostInValues } from './lost-output.js';
import { setsInBodies } from './sets.js';
import type { IsFilter, Warning } from './warning.js';
import { entitiesInCdata, entitiesInQueries, unencodedQueries } from './wrong-escaping.js';

export function findWarnings(analysis: Analysis, alwaysExtends: boolean, isFilter: IsFilter): Warning[] {
  const warnings = [
    ...outdatedSyntax(analysis),
    ...foreignSyntax(analysis),
    ...foreignTagInText(analysis),
    ...unknownClosers(analysis),
    ...setsInBodies(analysis),
    ...filtersAsOr(analysis, isFilter),
    ...namedArguments(analysis),
    ...duplicateAttributes(analysis),
    ...entitiesInCdata(analysis),
    ...unencodedQueries(analysis),
    ...entitiesInQueries(analysis),
    ...dataInPlurals(analysis),
    ...fallbacksInArguments(analysis),
    ...(analysis.variables.has('$$defer') ? [...findUnpatchable(analysis), ...extendInDefer(analysis)] : []),
    ...outputLostInValues(analysis),
    ...doubledIncludes(analysis, alwaysExtends),
    ...(alwaysExtends
      ? [...droppedOutput(analysis), ...blocksBeforeExtend(analysis), ...duplicateBlocks(analysis)]
      : []),
  ];
  return warnings.sort((a, b) => a.offset - b.offset);
}

function* outdatedSyntax({ draft }: Analysis): Generator<Warning> {
  for (const { modern, start } of draft.tags) {
    if (modern === undefined) continue;
    yield { code: 'outdated-syntax', message: `this is art-template 3 syntax: write ${modern}`, offset: start };
  }
}

/** `{{/loop}}` closes no known block, and so prints the value of `loop`, as in 1.5.6. */
function* unknownClosers({ draft }: Analysis): Generator<Warning> {
  for (const { source, code, output, delimiters, start } of draft.tags) {
    if (!output || !delimiters || !/^[@#]?[ \t]*\/(?![/*])/.test(source.slice(delimiters.open.length))) continue;
    if (code.startsWith('/')) continue;
    const remedy =
      code === 'set'
        ? "Remove it: set has no body, and captures no HTML. Write {{set name = value}}, or pass the HTML as a component's slot"
        : 'Remove it, or name the block that is open';
    const message = `${source} closes nothing here, and prints the value of '${code}'. ${remedy}`;
    yield { code: 'unknown-closer', message, offset: start };
  }
}
