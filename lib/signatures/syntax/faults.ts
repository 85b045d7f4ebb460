// What is wrong with a source file. Reading goes on after a fault, so that one error can tell them all.

/** Something in a source file that cannot be made into a command line. */
export class SignatureError extends Error {
  override name = 'SignatureError';

  constructor(
    readonly place: string,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`${place}: ${problem}. ${remedy}`);
  }
}

/** The same fault with a further remedy. It is no method, because bundlers rename a class that names itself. */
export const orElse = (fault: SignatureError, remedy: string): SignatureError =>
  new SignatureError(fault.place, fault.problem, `${fault.remedy} ${remedy}`);

class SeveralFaults extends SignatureError {
  constructor(readonly faults: readonly [SignatureError, ...SignatureError[]]) {
    super(faults[0].place, faults[0].problem, faults[0].remedy);
    this.message = [`found ${faults.length} faults:`, ...faults.map(({ message }) => message)].join('\n  ');
  }
}

export class Faults {
  private readonly byMessage = new Map<string, SignatureError>();

  add(fault: SignatureError): void {
    this.byMessage.set(fault.message, fault);
  }

  /** Gives `undefined` if `read` finds faults, and keeps each of them as `reword` words it. */
  attempt<Result>(read: () => Result, reword = (fault: SignatureError) => fault): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof SignatureError)) throw error;
      for (const fault of error instanceof SeveralFaults ? error.faults : [error]) this.add(reword(fault));
      return undefined;
    }
  }

  /** One error that tells all the faults, if there are any. */
  get error(): SignatureError | undefined {
    const [first, ...others] = this.byMessage.values();
    return first && others.length > 0 ? new SeveralFaults([first, ...others]) : first;
  }

  throwIfAny(): void {
    const { error } = this;
    if (error) throw error;
  }
}
