import { printAs } from '../text/objects.js';
import { describeNamespace } from './naming.js';

/** A parse's result. Its values are its own keys, and it inherits no name that a dest could collide with. */
export class Namespace {
  // biome-ignore lint/suspicious/noExplicitAny: as in Python, nothing is known about an untyped parser's values
  [dest: string]: any;

  constructor(values?: object) {
    if (values) Object.assign(this, values);
  }
}

Object.setPrototypeOf(Namespace.prototype, null);
Reflect.deleteProperty(Namespace.prototype, 'constructor');
printAs(Namespace.prototype, describeNamespace);
