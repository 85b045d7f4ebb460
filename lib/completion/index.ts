export { add_completion } from './add-completion.js';
export { type CompletionOptions, completion_script, type Shell } from './script.js';
