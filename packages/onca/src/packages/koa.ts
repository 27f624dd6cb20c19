export * from '@onca/koa';
