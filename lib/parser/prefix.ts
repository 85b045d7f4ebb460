/** The prefix character for the options that are added on a program's behalf. */
export const mainPrefix = (prefixes: string): string => (prefixes.includes('-') ? '-' : prefixes.charAt(0));
