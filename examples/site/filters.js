export const money = (cents, currency) =>
  new Intl.NumberFormat('en', { style: 'currency', currency }).format(cents / 100);

export const duration = (minutes) => (minutes < 1 ? `${minutes * 60} s` : `${minutes} min`);
