// Keeps a secret option's value out of errors when the option stands where it is not known.
import type { Action } from '../model/action.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { extrasOf, HIDDEN, withoutSecrets } from '../model/extra-options.js';
import { mostValues } from './nargs.js';
import type { Outcome } from './outcome.js';
import { nextOption } from './tokens.js';

type SecretOption = readonly [name: string, action: Action];

const isShort = (name: string): boolean => name.length === 2;

/** Those of the whole program. A subcommand that waits for its first use is built only if it may have one. */
function secretOptions({ levels }: Outcome): SecretOption[] {
  const parsers = new Set<Definitions>(levels.map(({ parser }) => parser));
  for (const { _actions } of parsers) {
    for (const action of _actions.filter(isSubcommands)) {
      for (const [name, { mayHaveSecret }] of action[COMMANDS].byName) {
        const below = mayHaveSecret() ? action._name_parser_map[name] : undefined;
        if (below?.[SHARED]) parsers.add(below);
      }
    }
  }
  return [...parsers]
    .filter((parser) => parser[SHARED].hasExtras)
    .flatMap((parser) => Object.entries(parser._option_string_actions))
    .filter(([, action]) => extrasOf(action).secret);
}

/** The secret option that the text may mean, and where a value that is attached to it would start. */
function secretIn(text: string, secrets: readonly SecretOption[]): { action: Action; valueStart: number } | undefined {
  const typed = text.split(/[=\s]/, 1)[0] as string;
  const found = secrets.find(([name]) =>
    isShort(name) ? text.startsWith(name) : typed.length > 2 && name.startsWith(typed),
  );
  return found && { action: found[1], valueStart: isShort(found[0]) && typed.length > 2 ? 2 : typed.length + 1 };
}

/** The strings that no argument took, as an error may show them. */
export function withoutSecretValues(extras: readonly string[], outcome: Outcome): readonly string[] {
  const secrets = secretOptions(outcome);
  if (secrets.length === 0) return extras;
  let owed = 0;
  return extras.map((text) => {
    const secret = secretIn(text, secrets);
    if (!secret) return owed-- > 0 ? HIDDEN : text;
    const isAttached = text.length > secret.valueStart;
    owed = isAttached ? 0 : mostValues(secret.action);
    return isAttached ? text.slice(0, secret.valueStart) + HIDDEN : text;
  });
}

/**
 * Positionals get the values behind an unknown option, and a file's line that holds both. So `app --key K login` refuses
 * `K` as a command.
 */
export function withoutMisplacedSecrets(message: string, outcome: Outcome): string {
  let secrets: readonly SecretOption[] | undefined;
  let masked = message;
  for (const { tokens, unknownOptions, syntax } of outcome.levels) {
    const unknown = new Set(unknownOptions);
    tokens?.texts.forEach((text, position) => {
      const isJoined = !tokens.options[position] && syntax.prefix_chars.includes(text.charAt(0)) && text.includes(' ');
      const secret = isJoined || unknown.has(text) ? secretIn(text, (secrets ??= secretOptions(outcome))) : undefined;
      if (!secret) return;
      const end = Math.min(nextOption(tokens, position + 1), position + 1 + mostValues(secret.action));
      const attached = text.slice(secret.valueStart);
      masked = withoutSecrets(masked, secret.action, attached ? [attached] : tokens.texts.slice(position + 1, end));
    });
  }
  return masked;
}
