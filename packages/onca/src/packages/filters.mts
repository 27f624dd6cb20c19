// For bundlers. Node takes filters.ts.
export * from '@onca/filters';
