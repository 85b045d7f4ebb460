// One parameter of a function, as `resolve_args` converts it.
import { _AppendAction, type Action, ArgumentError, ArgumentParser } from '../index.js';
import type { FillStep, Source } from '../parser/parser-options.js';
import type { Outcome, ParameterOptions } from '../seam.js';
import { lazy } from '../text/lazy.js';
import { type Interpretation, stepsOf } from './apply.js';
import { interpret, storing, takesEmpty } from './interpret.js';
import type { Finding } from './reader.js';
import { isOpaque } from './texts.js';

const isReference = (value: unknown): boolean => Object(value) === value;

/** A program may hand a function any object, unless the parameter asks for text or for a conversion. */
function isHandedOver(action: Action, { reader, value }: Finding): boolean {
  if (reader.files || action.type !== undefined || action.choices || action.nargs === 0) return false;
  const isList = action.nargs !== undefined || action instanceof _AppendAction;
  if (isList) return Array.isArray(value) && value.some(isOpaque);
  return isReference(value) && typeof action.default !== 'string';
}

/** A parser of one argument converts and checks a value exactly as a command line's parser would. */
export class Parameter {
  private steps: (outcome: Outcome) => FillStep[] = () => [];
  /** A value that is passed needs none. */
  private readonly parser = lazy(() => {
    const { dest, options } = this;
    const source: Source = { name: dest, _hook: { fill: (outcome) => this.steps(outcome), variables: () => [] } };
    const parser = new ArgumentParser({ prog: dest, add_help: false, exit_on_error: false, sources: [source] });
    const alone = { ...options, dest, required: undefined, requires: undefined, conflicts: undefined };
    parser.add_argument(`--${dest}`, alone as never);
    return parser;
  });

  constructor(
    private readonly dest: string,
    readonly options: ParameterOptions,
  ) {}

  get action(): Action {
    return this.parser()._actions[0] as Action;
  }

  takesEmpty(): boolean {
    return takesEmpty(this.parser(), [this.action]);
  }

  private interpret(finding: Finding): Interpretation {
    const { action } = this;
    return isHandedOver(action, finding) ? storing(action, finding.value) : interpret([action], finding);
  }

  /** Without a finding, the default. */
  convert(finding?: Finding): unknown {
    this.steps = (outcome): FillStep[] => (finding ? stepsOf(this.interpret(finding), finding, outcome) : []);
    try {
      return this.parser().parse_args([])[this.dest];
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      const message = error.message.replace(this.action.option_strings.join('/'), () => this.dest);
      throw new ArgumentError(undefined, message, error.code);
    }
  }
}
