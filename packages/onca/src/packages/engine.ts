export * from '@onca/engine';
