// A Python program, which is run under the recorder as often as is needed.
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CommandError } from '../dispatch/index.js';
import {
  allVariables,
  type ChildEnd,
  finishedLines,
  layOut,
  realPath,
  runChild,
  type Variables,
  workingFolder,
  writeText,
} from '../host/children.js';
import { fileExists, isFolder } from '../host/places.js';
import type { Recording, VariableUse } from './recording.js';

export interface ProgramOptions {
  readonly script?: string | undefined;
  readonly module?: string | undefined;
  readonly python?: string | undefined;
  /** In seconds. */
  readonly timeout: number;
  /** Which parse to stop at, counting from 1. */
  readonly parse?: number | undefined;
  readonly keep_env: readonly string[];
  readonly cwd?: string | undefined;
  /** The words that lead to the parser. */
  readonly lead: readonly string[];
}

interface Failure {
  readonly failure: 'import' | 'crash' | 'no_parse' | 'recorder' | 'killed';
  readonly variables?: VariableUse;
  readonly error?: string;
  readonly how?: string;
  readonly parsers?: number;
  readonly parses?: number;
  /** Its source looks for `--help` and also has a parse. */
  readonly own_help?: boolean;
}

/** `null` hides a variable. */
export type Placeholders = Readonly<Record<string, string | null>>;

export interface Questions {
  readonly questions: readonly object[];
  /** What the scratch folder holds before each question. */
  readonly files: Readonly<Record<string, string>>;
  readonly unconverted: readonly (readonly [parser: number, action: number])[];
}

/** What Python and its launchers need. The program sees no other variable, so no other can end up in a port. */
const HARMLESS = new RegExp(
  `^(${[
    'PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_(ALL|CTYPE)|TZ|TMPDIR|TEMP|TMP|XDG_(CONFIG|CACHE|DATA|STATE)_(HOME|DIRS)',
    'PYTHON(PATH|HOME|USERBASE|NOUSERSITE|PLATLIBDIR|UTF8)|VIRTUAL_ENV|CONDA_PREFIX|PYENV_(ROOT|VERSION|DIR)',
    '(ASDF|MISE)_(DIR|DATA_DIR|PYTHON_VERSION)|(DY)?LD_LIBRARY_PATH',
    'SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|PATHEXT|USERNAME|USERPROFILE|HOMEDRIVE|HOMEPATH|(LOCAL)?APPDATA',
  ].join('|')})$`,
  'i',
);

/** The same help on every run: 80 columns, no colour, untranslated, and sets in one order. */
const FIXED = { COLUMNS: '80', LINES: '24', NO_COLOR: '1', LANGUAGE: 'C', PYTHONHASHSEED: '0' };

const RECORDER = fileURLToPath(new URL('./python/record.py', import.meta.url));
const MOST_ATTEMPTS = 20;

/** Passes as a number, and is unlikely to stand in any text by chance. */
export const numericPlaceholder = (index: number): string => String(2_130_706_500 + index);

const indented = (text: string): string => text.trimEnd().replace(/^/gm, '  ');

export class Program {
  readonly name: string;
  readonly scratch: string;
  /** The user's variables that the program is shown. */
  readonly visible: Variables;
  /** Stand-ins for the variables that it cannot start without. */
  readonly needed: Record<string, string> = {};
  /** Where it is started: in `--cwd`, or else in the scratch folder unless it fails there. */
  start: string;
  #asksHelp = true;
  #pythons: readonly string[];
  /** Why the earlier Pythons would not do. */
  readonly #refusals: string[] = [];
  readonly #folder: string;
  readonly #home = workingFolder();

  constructor(
    readonly options: ProgramOptions,
    folder: string,
  ) {
    const { script, module, python, keep_env, cwd } = options;
    if (cwd !== undefined && !isFolder(cwd)) throw new CommandError(`--cwd ${cwd}: no such folder`);
    if (script !== undefined && !fileExists(script)) throw new CommandError(`${script}: no such file`);
    const variables = allVariables();
    const unset = keep_env.find((name) => variables[name] === undefined);
    if (unset !== undefined) throw new CommandError(`--keep-env ${unset}: no such variable is set`);
    const shown = Object.entries(variables).filter(([name]) => HARMLESS.test(name) || keep_env.includes(name));
    this.visible = { ...Object.fromEntries(shown), ...FIXED };
    this.name = script ?? (module as string);
    this.#pythons = python === undefined ? ['python3', 'python', 'py'] : [python];
    this.#folder = folder;
    this.scratch = join(folder, 'scratch');
    this.start = cwd === undefined ? this.scratch : realPath(cwd);
  }

  /** The first run, which finds out what the program needs to get as far as its parse. */
  async record(with_landmarks = false): Promise<Recording> {
    let first: Failure | undefined;
    for (let attempt = 0; ; attempt++) {
      const [outcome] = await this.#run({ with_source: true, with_landmarks });
      if (!('failure' in outcome)) return outcome;
      first ??= outcome;
      if (attempt === MOST_ATTEMPTS || !this.#accommodate(outcome)) {
        throw new CommandError(this.#explain(outcome.failure === 'no_parse' && !first.own_help ? first : outcome));
      }
    }
  }

  /** Another run, with other variables. `undefined` if it does not get to a parse. */
  async probe(placeholders: Placeholders): Promise<Recording | undefined> {
    const [outcome] = await this.#run({ placeholders: { ...this.needed, ...placeholders } });
    return 'failure' in outcome ? undefined : outcome;
  }

  /** Another run, with its own recording, which goes on to answer the questions. */
  async ask<Answer>(questions: Questions, progress: (done: number) => void): Promise<[Recording, Answer[]]> {
    const [outcome, answers] = await this.#run(questions, progress);
    if ('failure' in outcome) throw new CommandError(this.#explain(outcome));
    return [outcome, answers as Answer[]];
  }

  /** Changes one thing that may have caused the failure. */
  #accommodate({ failure, variables, error, how, own_help, parses }: Failure): boolean {
    if (failure === 'killed' || failure === 'recorder') return false;
    const real = allVariables();
    const hidden = (variables?.read ?? [])
      .filter((name) => !(name in this.visible) && !(name in this.needed))
      .reverse();
    const words = `${error?.split('\n').at(-1)} ${how}`.split(/\W+/);
    const hasFailed = failure === 'crash' || (failure === 'no_parse' && how !== 'ended' && !parses);
    const wanted =
      hidden.find((name) => words.includes(name)) ??
      hidden.find((name) => real[name] !== undefined || variables?.withheld.includes(name));
    if (hasFailed && wanted !== undefined) this.needed[wanted] = numericPlaceholder(Object.keys(this.needed).length);
    else if (own_help && this.#asksHelp) this.#asksHelp = false;
    else if ((hasFailed || failure === 'import') && this.start === this.scratch && this.#asksHelp)
      this.start = this.#home;
    else return false;
    return true;
  }

  async #run(request: object, progress?: (done: number) => void): Promise<[Recording | Failure, unknown[]]> {
    const { script, module, parse, timeout, lead, cwd } = this.options;
    const [requestFile, answers] = [join(this.#folder, 'request.json'), join(this.#folder, 'answers.json')];
    const whole = {
      script: script === undefined ? undefined : resolve(this.#home, script),
      module,
      parse: parse ?? null,
      lead,
      argv: this.#asksHelp ? [...lead, '--help'] : lead,
      modules: cwd === undefined ? this.#home : this.start,
      start: this.start,
      scratch: this.scratch,
      answers,
      visible: Object.keys(this.visible),
      placeholders: this.needed,
      with_source: false,
      with_landmarks: false,
      questions: [],
      unconverted: [],
      ...request,
    };
    layOut(this.scratch, {});
    writeText(requestFile, JSON.stringify(whole), true);
    writeText(answers, '', true);
    const countAnswers = (): number => {
      const { length } = finishedLines(answers);
      progress?.(Math.max(length - 1, 0));
      return length;
    };
    const { status, timedOut, stderr } = await this.#start(requestFile, countAnswers);
    const messages = finishedLines(answers).map((line) => JSON.parse(line));
    const last = messages.at(-1);
    if (last?.failure) return [last, []];
    if (messages.length > whole.questions.length) return [messages[0], messages.slice(1)];
    const task = last ? `answer ${JSON.stringify(whole.questions[messages.length - 1])}` : 'reach a parse';
    const error = timedOut
      ? `${this.name} did not ${task} within ${timeout} s; --timeout allows more`
      : `${this.#pythons[0]} ended with status ${status}, and ${this.name} did not ${task}\n${indented(stderr)}`.trim();
    return [{ failure: 'killed', error }, []];
  }

  /** Tries each Python in turn. On Windows, `python3` is often a stub that only offers to install one. */
  async #start(requestFile: string, progress: () => number): Promise<ChildEnd> {
    const [python, ...others] = this.#pythons as [string];
    const options = { variables: this.visible, patience: this.options.timeout, progress };
    const end = await runChild(python, [RECORDER, requestFile], options).catch((error: NodeJS.ErrnoException) => error);
    // The recorder removes its request once it has started.
    if (!(end instanceof Error) && (end.timedOut || !fileExists(requestFile))) return end;
    const reason = end instanceof Error ? end.code : end.stderr.trim().split('\n').at(-1) || `status ${end.status}`;
    if (reason !== 'ENOENT' || this.options.python !== undefined)
      this.#refusals.push(`cannot run ${python} (${reason})`);
    this.#pythons = others;
    if (others.length > 0) return this.#start(requestFile, progress);
    const what = this.#refusals.join('; ') || 'found no python3 or python, nor py';
    throw new CommandError(`${what}; name Python 3.9 or later with --python`);
  }

  #explain({ failure, error = '', how, parsers, parses, variables }: Failure): string {
    const { name } = this;
    if (failure === 'killed') return error;
    if (failure === 'recorder') return `cannot record the parser of ${name}:\n${indented(error)}`;
    if (failure === 'import') {
      const advice = 'Name the Python that has its packages with --python. A module of a package needs -m.';
      return `${name} cannot be imported by ${this.#pythons[0]}:\n${indented(error)}\n${advice}`;
    }
    if (failure === 'crash') {
      const hidden = variables?.read.filter((each) => !(each in this.visible)).slice(-5) ?? [];
      const advice = `\nIt was not shown ${hidden.join(', ')}; --keep-env NAME shows it a variable.`;
      return `${name} failed before it reached a parse:\n${indented(error)}${hidden.length > 0 ? advice : ''}`;
    }
    if (parses) return `--parse ${this.options.parse}: ${name} ${how} after parse ${parses}`;
    if (!this.#asksHelp) return `${name} answers --help before any parse, and without arguments it ${how}`;
    const advice = 'If some words lead to its parser, give them after --.';
    if (parsers) return `${name} made a parser but never reached a parse: it ${how}. ${advice}`;
    return `${name} does not use argparse: run with --help, it ${how} without making an ArgumentParser. ${advice}`;
  }
}
