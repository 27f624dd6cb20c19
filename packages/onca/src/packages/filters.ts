export * from '@onca/filters';
