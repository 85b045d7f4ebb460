// Source text for values, broken over lines where it would be too wide.
import { propertyName } from '../../text/literals.js';

const WIDTH = 100;

/** Text, or parts between brackets that go on one line if they fit and else each on its own. */
export type Layout = string | { readonly open: string; readonly parts: readonly Layout[]; readonly close: string };

export const bracketed = (open: string, parts: readonly Layout[], close: string): Layout => ({ open, parts, close });

export const around = (before: string, layout: Layout, after = ''): Layout =>
  typeof layout === 'string'
    ? before + layout + after
    : { ...layout, open: before + layout.open, close: layout.close + after };

function flat(layout: Layout): string {
  if (typeof layout === 'string') return layout;
  const gap = layout.open.endsWith('{') && layout.parts.length > 0 ? ' ' : '';
  return layout.open + gap + layout.parts.map(flat).join(', ') + gap + layout.close;
}

export function render(layout: Layout, indent = ''): string {
  const line = flat(layout);
  if (typeof layout === 'string' || layout.parts.length === 0 || indent.length + line.length < WIDTH) return line;
  const inner = `${indent}  `;
  return `${layout.open}\n${layout.parts.map((part) => `${inner}${render(part, inner)},\n`).join('')}${indent}${layout.close}`;
}

export const property = (key: string, value: Layout): Layout => around(`${propertyName(key)}: `, value);
