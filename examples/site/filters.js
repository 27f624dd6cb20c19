import { withShared } from 'onca/runtime';
import { createFilters } from 'onca/filters';

// They follow the shared `locale`.
export const { formatDate, formatMoney, formatNumber } = createFilters({
  locale: 'en',
  timeZone: 'UTC',
  currency: 'EUR',
});

export const duration = withShared(({ locale }, minutes) =>
  minutes < 1 ? `${minutes * 60} s` : `${formatNumber(minutes, { locale })} min`,
);
