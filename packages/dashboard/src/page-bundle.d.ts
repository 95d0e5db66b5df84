/** The build makes this module from ./ui: see scripts/dashboard-page.mjs. */
export const script: string;
export const style: string;
