export { format_man, type ManOptions } from './man.js';
export { format_markdown } from './markdown.js';
