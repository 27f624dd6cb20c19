export * from '@onca/node';
