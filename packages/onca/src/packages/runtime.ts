export * from '@onca/runtime';
