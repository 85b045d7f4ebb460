// A recorded value as Python would write it, more or less.
import { repr } from '../text/repr.js';
import type { Value } from './recording.js';

const BRACKETS = { list: '[]', tuple: '()', set: '{}' } as const;

export function showPython(value: Value): string {
  if (typeof value !== 'object' || value === null) return repr(value);
  switch (value.kind) {
    case 'list':
    case 'tuple':
    case 'set':
      return BRACKETS[value.kind][0] + value.items.map(showPython).join(', ') + BRACKETS[value.kind][1];
    case 'dict':
      return `{${value.entries.map((pair) => pair.map(showPython).join(': ')).join(', ')}}`;
    case 'range':
      return `range(${value.start}, ${value.stop}, ${value.step})`;
    case 'bytes':
      return `bytes([${value.bytes.join(', ')}])`;
    case 'path':
      return `Path(${repr(value.text)})`;
    case 'stream':
      return `sys.${value.name}`;
    case 'file_type':
      return `FileType(${repr(value.mode)})`;
    case 'formatter':
      return value.bases.join(' + ');
    case 'stub':
      if (value.counterpart) {
        const { as, text, fields = {} } = value.counterpart;
        const parts = Object.entries(fields).map(([key, each]) => `${key}=${showPython(each)}`);
        return `${value.name}(${as === 'fields' ? parts.join(', ') : as === 'seconds' ? `seconds=${text}` : repr(text)})`;
      }
      return value.file === undefined ? `<${value.role} ${value.name}>` : `<file ${repr(value.file)}>`;
    default:
      return 'text' in value ? value.text : 'name' in value ? value.name : `<${value.kind}>`;
  }
}
