import { expect, test } from 'vitest';
import { build, parserAt } from './build.js';
import { isOption } from './catalogue.js';
import { holds } from './holds.js';
import { FORGIVEN, unconverted } from './hooks.js';
import { argumentsOf, heldFor, variableOf } from './programs.js';

/** The program and each subcommand that the result names. */
function chosen(command, args) {
  const below = command.commands.find(({ path }) => path.at(-1) === args[command.subparsers.dest]);
  return below ? [command, ...chosen(below, args)] : [command];
}

/** A value as text, without what a converter did to it. */
const spelt = (value) => [value ?? []].flat().map(unconverted).join();

/** What the line's uses of one dest add up to. */
const total = (uses) =>
  uses.reduce((sum, { argument: { takes, options }, values }) => {
    if (takes === 'count') return (sum ?? 0) + 1;
    if (takes === 'flag') return true;
    return options.action === 'append' ? [...(sum ?? []), ...values] : (options.const ?? values);
  }, undefined);

function byDest(commands) {
  const all = commands.flatMap(argumentsOf);
  return new Map(all.map(({ dest }) => [dest, all.filter((argument) => argument.dest === dest)]));
}

/** Every stretch of the list that is not empty. */
const runsOf = (list) =>
  list.flatMap((_, start) => list.slice(start).map((_, more) => list.slice(start, start + more + 1)));

const IMPLIED_DEFAULTS = { store_true: false };

/** The values that can have come to the dest from `origin`. */
function valuesFrom({ source, location }, dest, declarations, { places }, { typed, words, isClean }) {
  if (source === 'default')
    return declarations.map(({ options }) => options.default ?? IMPLIED_DEFAULTS[options.action]);
  if (source === 'passed') {
    // A positional may take any string, and a level that does not share a dest starts it afresh.
    if (!isOption(declarations[0])) return runsOf(words).concat(runsOf(words.filter((word) => !word.startsWith('-'))));
    // An option that lacks its value takes whatever word follows.
    return [...runsOf(typed.filter(({ argument }) => argument.dest === dest)).map(total), ...(isClean ? [] : words)];
  }
  const place = places.find((each) => each.source === source && each.location === location && each.dest === dest);
  if (!place) return [];
  const switched = declarations.filter(({ options }) => options.env === place.name && options.const);
  return place.value === true && switched.length > 0 ? switched.map(({ options }) => options.const) : [place.value];
}

test('source_of tells the truth', () =>
  holds(
    { passed: 1000, default: 1000, env: 150, config_file: 100, sections: 35, defaultCommands: 70 },
    (program, met) => {
      const { answer } = build(program);
      return async (line) => {
        const { args, origins } = (await answer(line.argv)).visible;
        if (!origins) return;
        const commands = chosen(program.root, args);
        for (const [dest, declarations] of byDest(commands)) {
          const [origin, value] = [origins[dest], spelt(args[dest])];
          if (value.includes(FORGIVEN)) continue;
          // Options may stand between a positional's values, so those need only be on the line.
          const isScattered = Array.isArray(args[dest]) && !isOption(declarations[0]) && origin.source === 'passed';
          if (isScattered) expect(line.words).toEqual(expect.arrayContaining(args[dest].map(unconverted)));
          if (isScattered) continue;
          const possible = valuesFrom(origin, dest, declarations, program, line).map(spelt);
          expect(possible, `${dest} from ${JSON.stringify(origin)}`).toContain(value);
          met(origin.source, true);
          met('sections', /^key \w+\./.test(origin.location));
        }
        // With a name at two levels, or taken by a positional, the line does not tell which command was typed.
        for (const { subparsers } of commands.slice(0, -1)) {
          const name = args[subparsers.dest];
          if (name === subparsers.default && line.words.includes(name)) continue;
          const isTyped = line.words.includes(name);
          expect(origins[subparsers.dest], subparsers.dest).toEqual({ source: isTyped ? 'passed' : 'default' });
          met('defaultCommands', !isTyped);
        }
      };
    },
  ));

test('a dest with a global declaration has one value, to which all that is typed adds up', () =>
  holds({ typedOnce: 250, typedByTwoArguments: 35 }, (program, met) => {
    const { answer } = build(program);
    return async ({ argv, typed, isClean }) => {
      const { args, origins } = (await answer(argv)).visible;
      if (!args || !isClean) return;
      for (const [dest, declarations] of byDest(chosen(program.root, args))) {
        const uses = typed.filter(({ argument }) => argument.dest === dest);
        if (uses.length === 0 || !declarations.some(({ options }) => options.global)) continue;
        // Levels above the first global declaration cannot know of it, and undo each other's values as in CPython.
        const declaring = chosen(program.root, args).map((command) =>
          argumentsOf(command).filter((each) => each.dest === dest),
        );
        if (declaring.findIndex((own) => own.some(({ options }) => options.global)) > 1) continue;
        expect(spelt(args[dest]), dest).toBe(spelt(total(uses)));
        if (origins) expect(origins[dest], dest).toEqual({ source: 'passed' });
        met('typedOnce', uses.length === 1);
        met('typedByTwoArguments', new Set(uses.map(({ argument }) => argument)).size > 1);
      }
    };
  }));

/** Whether an exclusive group or `conflicts` may let something typed beat the dest's variable. */
function mayHaveTypedRival(dest, all, typed) {
  const isNamedBy = (argument, { options }) =>
    options.conflicts?.some((name) => [argument.dest, ...argument.names].includes(name));
  const areRivals = (one, other) =>
    (one.isExclusive && other.isExclusive) || isNamedBy(one, other) || isNamedBy(other, one);
  const given = all.filter((each) => !isOption(each) || typed.some(({ argument }) => argument.dest === each.dest));
  return all.some((one) => one.dest === dest && given.some((other) => areRivals(one, other)));
}

test("every variable that the chosen command's help names is read", () =>
  holds({ read: 300, ownNames: 35, sharedDests: 100 }, (program, met) => {
    const holding = (places) => build({ ...program, sources: ['env'], places });
    const { parser, answer } = holding([]);
    const probed = new Set();
    return async ({ argv, typed }) => {
      const { args, origins } = (await answer(argv)).visible;
      if (!args) return;
      const commands = chosen(program.root, args);
      const all = commands.flatMap(argumentsOf);
      const { path } = commands.at(-1);
      const help = parserAt(parser, path).format_help();
      for (const [, name] of help.matchAll(/\[env:\s+(\w+)\]/g)) {
        const argument = all.findLast((each) => variableOf(each) === name);
        expect(argument, `the argument of ${name}`).toBeDefined();
        const { dest } = argument;
        const isTyped = origins[dest].source === 'passed' || typed.some((use) => use.argument.dest === dest);
        if (isTyped || mayHaveTypedRival(dest, all, typed)) continue;
        if (probed.has(`${path} ${name}`)) continue;
        probed.add(`${path} ${name}`);
        const { visible } = await holding([{ source: 'env', name, value: heldFor('env', 1, argument) }]).answer(argv);
        const location = `environment variable ${name}`;
        // The line was accepted without the variable, so a refusal shows that it was read.
        if (!visible.args) continue;
        expect(visible.origins[dest], name).toEqual({ source: 'env', location });
        met('read', true);
        met('ownNames', !name.startsWith('T_'));
        met('sharedDests', all.filter((each) => each.dest === dest).length > 1);
      }
    };
  }));
