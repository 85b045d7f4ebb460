// The signatures of the methods that a program may override, as this package has them.
import type { Module } from './module.js';

const PARSE = 'args?: Iterable<string> | null, namespace?: object | null';
const ROWS = "actions: readonly Action[], groups: Parameters<HelpFormatter['add_usage']>[2]";

export const PARSER_METHODS: Readonly<Record<string, string>> = {
  error: '(message: string | Error): never',
  exit: '(status?: number | string, message?: string | null): never',
  format_help: '(): string',
  format_usage: '(): string',
  print_help: '(file?: OutputStream | null): void',
  print_usage: '(file?: OutputStream | null): void',
  _print_message: '(message: string, file?: OutputStream | null): void',
  _get_value: '(action: Action, arg_string: string): unknown',
  _check_value: '(action: Action, value: unknown): void',
  _get_values: '(action: Action, arg_strings: string[]): unknown',
  _parse_optional: '(arg_string: string): OptionTuple[] | undefined',
  _get_option_tuples: '(option_string: string): OptionTuple[]',
  _match_argument: '(action: Action, arg_strings_pattern: string): number',
  _read_args_from_files: '(arg_strings: string[]): string[]',
  _warning: '(message: string): void',
  convert_arg_line_to_args: '(arg_line: string): string[]',
  parse_args: `(${PARSE}): Namespace`,
  parse_known_args: `(${PARSE}): [Namespace, string[]]`,
  parse_intermixed_args: `(${PARSE}): Namespace`,
  parse_known_intermixed_args: `(${PARSE}): [Namespace, string[]]`,
};

export const FORMATTER_METHODS: Readonly<Record<string, string>> = {
  _indent: '(): void',
  _dedent: '(): void',
  start_section: '(heading?: string | null): void',
  end_section: '(): void',
  add_text: '(text: string | null | undefined): void',
  add_usage: `(usage: string | null | undefined, ${ROWS}, prefix?: string | null): void`,
  add_argument: '(action: Action): void',
  add_arguments: '(actions: Iterable<Action>): void',
  _format_usage: `(usage: string | undefined, ${ROWS}, prefix?: string): string`,
  _format_text: '(text: string): string',
  _format_action: '(action: Action): string',
  _format_action_invocation: '(action: Action): string',
  _metavar_formatter: '(action: Action, default_metavar: string): (count: number) => readonly string[]',
  _format_args: '(action: Action, default_metavar: string): string',
  _expand_help: '(action: Action): string',
  _get_help_string: '(action: Action): string | undefined',
  _iter_indented_subactions: '(action: Action): Iterable<Action>',
  _split_lines: '(text: string, width: number): string[]',
  _fill_text: '(text: string, width: number, indent: string): string',
  _get_default_metavar_for_optional: '(action: Action): string',
  _get_default_metavar_for_positional: '(action: Action): string',
};

const PARAMETER = /(?<=^\(|, )\w+(?=\??:)/g;

export const parametersIn = (signature: string): string[] => signature.match(PARAMETER) ?? [];

/** Imports the signature's types, and marks the parameters that the body does not use. */
export function written(module: Module, signature: string, used: readonly string[] = []): string {
  for (const type of signature.match(/\b(Action|ArgumentParser|HelpFormatter|Namespace|OptionTuple|OutputStream)\b/g) ??
    [])
    module.use(`type ${type}`);
  return signature.replace(PARAMETER, (name) => (used.includes(name) ? name : `_${name}`));
}

export const callSignature = (module: Module, used: readonly string[] = [], values = 'unknown'): string =>
  written(
    module,
    `(parser: ArgumentParser, namespace: Namespace, values: ${values}, option_string?: string): void`,
    used,
  );
