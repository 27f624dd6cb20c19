export const root: string;
export const htmx: string;
export const views: Record<string, () => unknown> | undefined;
