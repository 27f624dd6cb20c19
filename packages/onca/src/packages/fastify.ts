import onca from '@onca/fastify';

export = onca;
