export * from '@onca/parser';
