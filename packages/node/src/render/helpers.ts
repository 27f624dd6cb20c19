import {
  AsyncFrame,
  defined,
  drive,
  eachAsync,
  eachOrElse,
  entriesOf,
  escape,
  forEachAsync,
  globals,
  now,
  raw,
  requireFilter,
  steps,
  StringFrame,
  unwrap,
} from '@onca/runtime';
import { ByteFrame } from '../bytes/byte-frame.js';
import { encode } from '../bytes/encoded-text.js';

/** The `$$runtime` of generated code: what a precompiled module gets, and the two helpers of the bytes form. */
export const HELPERS: object = {
  AsyncFrame,
  defined,
  drive,
  eachAsync,
  eachOrElse,
  entriesOf,
  escape,
  forEachAsync,
  globals,
  now,
  raw,
  requireFilter,
  steps,
  StringFrame,
  unwrap,
  ByteFrame,
  encode,
};
