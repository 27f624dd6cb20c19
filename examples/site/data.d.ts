export interface Tea {
  slug: string;
  name: string;
  kind: string;
  /** Of the brewed cup. */
  color: string;
  cents: number;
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
export function shelf(server: string, search?: string): Page & { query: string; found: Tea[] };
export function teaPage(server: string, slug: string): Page & { tea?: Tea };
