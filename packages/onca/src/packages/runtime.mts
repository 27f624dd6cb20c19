// For bundlers, which can leave out what a page does not use. Node takes runtime.ts.
export * from '@onca/runtime';
