/** Marks for the names of skipped tests. The closing summary, jest/summary.js, counts them. */

export const withoutServer = (name: string, server: string): string => `${name} [no server: ${server}]`;

export const needing = (name: string, version: string): string => `${name} [needs: ${version}]`;
