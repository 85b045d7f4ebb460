/** `dryRun` and `dry-run` as `dry_run`. */
export const snakeCase = (name: string): string =>
  name
    .replace(/(?<=[a-z\d])[A-Z]+(?![a-z])|(?<=[a-zA-Z\d])[A-Z](?=[a-z])/g, (hump) => `_${hump.toLowerCase()}`)
    .replaceAll('-', '_');

export const kebabCase = (name: string): string => snakeCase(name).replaceAll('_', '-');

/** `dry-run` and `dry_run` as `dryRun`. */
export const camelCase = (name: string): string =>
  name.replace(/[-_]+(.?)/g, (_, letter: string) => letter.toUpperCase());
