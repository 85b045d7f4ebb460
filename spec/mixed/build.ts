// Three ways from a program's data to its parser, and what that parser answers.
import * as argparse from 'argparse-typed';
import { config_file, env, source_of } from 'argparse-typed/sources';
import { fakeIo } from '../support/tools.js';
import { ACTIONS, converters, newLog, parserClass } from './hooks.js';

const ANY_OF = { title: 'any of', required: true };

const asText = (value) => (Array.isArray(value) ? value.join(',') : String(value));

/** The text of the program's config file. Every command has a section in INI, even an empty one. */
export function configText({ places, configFile, root }) {
  const keysOf = ({ path }) =>
    places
      .filter(({ source, name, dest }) => source === 'config_file' && name === [...path, dest].join('.'))
      .map(({ dest, value }) => [dest, value]);
  const table = (command) =>
    Object.fromEntries([...keysOf(command), ...command.commands.map((below) => [below.path.at(-1), table(below)])]);
  const section = (command) => [
    `[${command.path.join('.') || 'DEFAULT'}]`,
    ...keysOf(command).map(([key, value]) => `${key} = ${asText(value)}`),
    ...command.commands.flatMap(section),
  ];
  return configFile.endsWith('.ini') ? section(root).join('\n') : JSON.stringify(table(root));
}

function sourcesOf({ sources, places, configFile }) {
  const variables = places.filter(({ source }) => source === 'env').map(({ name, value }) => [name, asText(value)]);
  const made = {
    env: env({ prefix: 'T', environment: Object.fromEntries(variables) }),
    config_file: config_file({ path: configFile }),
  };
  return sources.length > 0 ? sources.map((name) => made[name]) : undefined;
}

/** What the three ways have in common: the program's own code, put in the place of its names. */
function partsOf(program, io, log, waits) {
  const types = converters(log, waits);
  const revived = (options, key, table) => (options[key] in table ? { [key]: table[options[key]] } : {});
  const argumentOptions = ({ options }) => ({
    ...options,
    ...revived(options, 'type', types),
    ...revived(options, 'action', ACTIONS),
  });
  const common = new argparse.ArgumentParser({ add_help: false });
  for (const argument of program.shared) common.add_argument(...argument.names, argumentOptions(argument));
  const ofRoot = { prog: 't', color: false, io, sources: sourcesOf(program), ...program.options };
  const parserOptions = ({ path, options, listing, inherited }) => ({
    ...(path.length === 0 ? ofRoot : listing),
    ...options,
    ...revived(options, 'formatter_class', argparse),
    ...(program.readsFiles && { fromfile_prefix_chars: '@' }),
    ...(inherited.length > 0 && { parents: [common] }),
  });
  return { Parser: parserClass(program, log), io, argumentOptions, parserOptions };
}

function byCalls({ root }, { Parser, argumentOptions, parserOptions }) {
  function fill(parser, command) {
    const group = command.exclusive && parser.add_mutually_exclusive_group(command.exclusive);
    const anyOf = command.arguments.some(({ isInAnyOf }) => isInAnyOf) && parser.add_argument_group(ANY_OF);
    for (const argument of command.arguments)
      (argument.isExclusive ? group : argument.isInAnyOf ? anyOf : parser).add_argument(
        ...argument.names,
        argumentOptions(argument),
      );
    const subparsers = command.commands.length > 0 && parser.add_subparsers(command.subparsers);
    for (const below of command.commands) fill(subparsers.add_parser(below.path.at(-1), parserOptions(below)), below);
    return parser;
  }
  return fill(new Parser(parserOptions(root)), root);
}

function bySchema({ root }, { Parser, argumentOptions, parserOptions }) {
  function schemaOf(command) {
    const { dest, ...subparsers } = command.subparsers;
    const entries = command.arguments.map((argument) => [
      argument.names.join(', '),
      {
        ...argumentOptions(argument),
        ...(argument.isExclusive && { group: 'one' }),
        ...(argument.isInAnyOf && { group: 'any' }),
      },
    ]);
    const subcommands = Object.fromEntries(command.commands.map((below) => [below.path.at(-1), schemaOf(below)]));
    if (command.commands.length > 0) entries.push([dest, { ...subparsers, subcommands }]);
    return {
      ...parserOptions(command),
      groups: {
        ...(command.exclusive && { one: { exclusive: true, ...command.exclusive } }),
        ...(command.arguments.some(({ isInAnyOf }) => isInAnyOf) && { any: ANY_OF }),
      },
      arguments: Object.fromEntries(entries),
    };
  }
  return Parser.from_schema(schemaOf(root));
}

function byJson(program, parts) {
  // Functions, classes and sources do not survive JSON, so they go round it.
  const kept = [];
  const json = JSON.stringify(bySchema(program, parts).to_schema(), (key, value) =>
    typeof value === 'function' || (key === 'sources' && Array.isArray(value)) ? { kept: kept.push(value) - 1 } : value,
  );
  const schema = JSON.parse(json, (_, value) => (value?.kept === undefined ? value : kept[value.kept]));
  return parts.Parser.from_schema({ ...schema, io: parts.io });
}

const WAYS = { calls: byCalls, schema: bySchema, json: byJson };

/** The program's `parser`, and `answer(argv, method)`: what a user sees, with the `log` of the program's own code. */
export function build(program, { way = 'calls', waits = false } = {}) {
  const { io, seen } = fakeIo();
  const log = newLog();
  const parser = WAYS[way](program, partsOf(program, io, log, waits));
  const originsOf = (args) => Object.fromEntries(Object.keys(args).map((dest) => [dest, source_of(args, dest)]));

  async function answer(argv, method = 'parse_args') {
    Object.assign(seen, { stdout: '', stderr: '', status: undefined });
    Object.assign(log, newLog());
    try {
      const args = await parser[method](argv);
      const origins = program.sources.length > 0 ? originsOf(args) : undefined;
      return { visible: { ...seen, args: { ...args }, origins }, log: { ...log } };
    } catch (error) {
      if (seen.status !== undefined) return { visible: { ...seen }, log: { ...log } };
      if (!(error instanceof argparse.ArgumentError)) throw error;
      return { visible: { ...seen, message: error.message, code: error.code }, log: { ...log }, error };
    }
  }
  return { parser, answer };
}

/** The parser of a command, at any depth. */
export const parserAt = (parser, path) =>
  path.reduce((outer, name) => outer._actions.find((action) => action._name_parser_map)._name_parser_map[name], parser);
