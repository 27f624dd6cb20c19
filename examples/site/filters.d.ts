export function money(cents: number, currency: string): string;
export function duration(minutes: number): string;
