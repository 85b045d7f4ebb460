import type { _SubParsersAction, ArgumentParser } from '../index.js';
import type { GenerateOptions } from '../signatures/generate/generate-file.js';

interface GenerateArgs extends GenerateOptions {
  readonly file: string;
  readonly prog: string | undefined;
}

async function generate(args: GenerateArgs, parser: ArgumentParser): Promise<void> {
  const [{ programIn, withoutStack }, { generateFile }] = await Promise.all([
    import('./read-program.js'),
    import('../signatures/generate/generate-file.js'),
  ]);
  const program = programIn(args.file, args.prog);
  for (const warning of program.warnings) parser._warning(warning);
  // The file is not loaded, so what these exports hold stays unknown.
  for (const { path, place } of program.doubts) {
    const subject = path.at(-1) === '*' ? 'what is exported here' : `'${path.join('.')}'`;
    parser._warning(
      `${place.source.placeOf(place.at)}: ${subject} is left out, since the source does not show a function. If it is one, annotate it with a function type; if not, mark it @internal.`,
    );
  }
  try {
    generateFile(program, args);
  } catch (error) {
    throw withoutStack(error);
  }
}

export function addGenerateCommand(subparsers: _SubParsersAction<ArgumentParser>): void {
  const parser = subparsers.add_parser('generate', {
    help: "write a program of a file's exported functions",
    description:
      "Write the program that 'run' makes of a file. It imports the functions and reads no source, so it can be compiled and bundled.",
  });
  parser.add_argument('file', { metavar: 'FILE', help: 'a TypeScript or JavaScript file', complete: 'file' });
  parser.add_argument('-o', '--output', {
    required: true,
    metavar: 'OUT',
    help: 'the program to write: a .ts, .mts, .js or .mjs file',
    complete: 'file',
  });
  parser.add_argument('--check', { action: 'store_true', help: 'write nothing, and fail if OUT is missing or stale' });
  parser.add_argument('--prog', { metavar: 'NAME', help: "the program's name in help (default: the file's)" });
  parser.add_argument('--import-extension', {
    choices: ['js', 'ts'],
    help: 'how OUT names a TypeScript FILE (default: js if a tsconfig.json asks for that)',
  });
  parser.set_defaults({ func: (args: GenerateArgs) => generate(args, parser) });
}
