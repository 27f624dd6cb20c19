import type { Filters } from 'onca/filters';

export const formatDate: Filters['formatDate'];
export const formatMoney: Filters['formatMoney'];
export const formatNumber: Filters['formatNumber'];
export function duration(minutes: number): string;
