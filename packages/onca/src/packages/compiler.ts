export * from '@onca/compiler';
