import { standardStream, write } from '../host/output.js';
import { isTerminal } from '../host/stage.js';

/** Says nothing of a short run. A terminal gets one line that changes, and a log a line every few seconds. */
export class Progress {
  #next = Date.now() + 2000;
  #isShown = false;

  show(task: string, done: number, total: number): void {
    if (Date.now() < this.#next) return;
    this.#isShown = isTerminal();
    this.#next = Date.now() + (this.#isShown ? 100 : 5000);
    const text = `${task}: ${done} of ${total}`;
    write(standardStream('stderr'), this.#isShown ? `\r\x1b[K${text}` : `${text}\n`);
  }

  clear(): void {
    if (this.#isShown) write(standardStream('stderr'), '\r\x1b[K');
    this.#isShown = false;
  }
}

export const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

/** The program's text may hold escape sequences, which are not for our terminal. */
export const harmless = (text: string): string =>
  text.replace(
    /[\0-\x08\x0b-\x1f\x7f-\x9f]/g,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
