export const views: string;
export const port: number;
export const htmx: string;
export function shelf(server: string, search?: string): object;
export function teaPage(server: string, slug: string): { tea?: object };
