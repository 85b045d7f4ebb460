import { type _SubParsersAction, type ArgumentParser, PARSER } from '../index.js';

interface RunArgs {
  readonly prog: string | undefined;
  readonly words: readonly [file: string, ...argv: string[]];
}

async function runFile({ prog, words: [file, ...argv] }: RunArgs): Promise<void> {
  const [{ programIn }, { runProgram }] = await Promise.all([
    import('./read-program.js'),
    import('../signatures/run-program.js'),
  ]);
  await runProgram(programIn(file, prog), argv);
}

export function addRunCommand(subparsers: _SubParsersAction<ArgumentParser>): void {
  const parser = subparsers.add_parser('run', {
    help: "run a file's exported functions as commands",
    description:
      "Run a file's exported functions as commands. Their parameters and doc comments make the command line. A lone default export is the program itself.",
  });
  parser.add_argument('--prog', { metavar: 'NAME', help: "the program's name in help (default: the file's)" });
  // One argument for both, since a separate FILE would swallow a `--` that follows it.
  parser.add_argument('words', {
    nargs: PARSER,
    metavar: 'FILE',
    help: 'a TypeScript or JavaScript file, and then its command line',
    complete: 'file',
  });
  parser.set_defaults({ func: runFile });
}
