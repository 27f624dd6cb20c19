export const views: string;
export const port: number;
export function shelf(server: string): object;
export function teaPage(server: string, slug: string): { tea?: object };
