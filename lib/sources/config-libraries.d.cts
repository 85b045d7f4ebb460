export function toml(): typeof import('smol-toml') | undefined;
export function yaml(): typeof import('yaml') | undefined;
