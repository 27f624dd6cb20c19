import type { Visitor } from './visitor.js';

export interface Tea {
  slug: string;
  name: string;
  kind: string;
  /** Of the brewed cup. */
  color: string;
  cents: number;
  /** A date, as ISO 8601 writes it. */
  picked: string;
  stock: number;
  celsius: number;
  /** For each infusion. */
  minutes: number[];
  notes: string[];
  summary: string;
}

/** What the layout needs of every page. */
export interface Page {
  server: string;
  teas: Tea[];
  reviewsOf(slug: string): Promise<string[]>;
}

export const port: number;
export function shelf(server: string, search?: string, t?: Visitor['t']): Page & { query: string; found: Tea[] };
export function teaPage(server: string, slug?: string, isOrdered?: boolean): Page & { tea?: Tea; isOrdered: boolean };
export function order(form: object | undefined, visitor: Visitor): string | undefined;
