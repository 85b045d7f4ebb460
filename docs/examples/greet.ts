// A function as a command.
import { command, run } from 'argparse-typed/dispatch';

export const greet = command(
  {
    name: 'greet',
    doc: 'Greet someone.\n\n@param name who to greet\n@param loud shout it',
    positionals: { name: 'world' },
    options: { loud: false, times: 1 },
  },
  ({ name, loud, times }) => Array<string>(times).fill(`Hello ${loud ? name.toUpperCase() : name}!`),
);

await run(greet, { main: import.meta });
