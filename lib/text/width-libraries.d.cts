export function stringWidth(): (text: string) => number;
export function wrapAnsi(): (text: string, columns: number) => string;
