/** Somewhere to print. `process.stdout` is one, and so is `{ write(text) { ... } }`. */
export interface OutputStream {
  write(text: string): unknown;
  /** Turns colour on, unless the environment says otherwise. */
  readonly isTTY?: boolean | undefined;
}
