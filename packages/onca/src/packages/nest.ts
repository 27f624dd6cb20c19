export * from '@onca/nest';
