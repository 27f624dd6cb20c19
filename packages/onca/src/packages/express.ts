export * from '@onca/express';
