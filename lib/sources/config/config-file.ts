import { paths } from '../../host/process.js';
import { BOOLEAN, checkOptions, isStringArray, type OptionRules, STRING, STRINGS } from '../../seam/define.js';
import type { Source } from '../../seam/parse.js';
import { say } from '../../text/translation.js';
import { cached, cachedFor, type FullScope, type Held, layerOf } from '../reader.js';
import { layeredSource } from '../source.js';
import { FORMATS, formatOf, readConfig } from './formats/read.js';
import { fileError } from './formats/text-file.js';
import { ConfigLayer } from './layer.js';
import { type ConfigFileOptions, type ConfigPath, configPaths, soughtPaths } from './search.js';
import { type Section, TableSection } from './sections.js';

const RULES: OptionRules = {
  app: { expected: "the program's name", accepts: (value) => typeof value === 'string' && value !== '' },
  search: STRINGS,
  path: STRING,
  dest: STRING,
  section: {
    expected: 'a string or an array of strings',
    accepts: (value) => typeof value === 'string' || isStringArray(value),
  },
  format: {
    expected: "'toml', 'yaml', 'json' or 'ini'",
    accepts: (value) => FORMATS.some((format) => format === value),
  },
  allow_unknown: BOOLEAN,
  parents: BOOLEAN,
};

interface Opened {
  readonly kind: ConfigPath['kind'];
  readonly layer: ConfigLayer;
}

function open({ path, kind }: ConfigPath, options: ConfigFileOptions, scope: FullScope): Opened {
  const format = formatOf(path, options.format);
  const top = cached(scope, `config_file:${format}:${path}`, (): Section => {
    try {
      return readConfig(path, format);
    } catch (error) {
      scope.forgive(error);
      return new TableSection({});
    }
  });
  const { app, section } = options;
  // People expect an INI file to need a section, and name it after the program. So read that section if it exists.
  const isUnderApp =
    app && format === 'ini' && top.section(app) && !scope.parsers[0]?.vocabulary.isCommand(app, top.fold);
  const implied = scope.name || (isUnderApp && app);
  const base =
    typeof section === 'string' ? section.split('.').filter(Boolean) : (section ?? (implied ? [implied] : []));
  const layer = new ConfigLayer(path, top, base, scope.parsers);
  const isMeantForUs = kind === 'named' || (kind === 'app' && scope.name === undefined);
  if (isMeantForUs && !layer.hasSection(0) && top.keys().length > 0)
    scope.warn(fileError(path, say('missingSection', base.join('.'))).message);
  return { kind, layer };
}

/** Values from TOML, YAML, JSON or INI files, which are read afresh for each parse. */
export function config_file(options: ConfigFileOptions = {}): Source {
  checkOptions(options, RULES, 'config_file');
  const files = { dest: options.dest };
  const allowUnknown = options.allow_unknown ?? false;

  const layersOf = (scope: FullScope): readonly Opened[] =>
    cachedFor(scope, files, () =>
      cached(scope, files, () => configPaths(options, scope)).map((path) => open(path, options, scope)),
    );

  function check(scope: FullScope): void {
    const depth = scope.parsers.length - 1;
    for (const { kind, layer } of layersOf(scope)) {
      for (const { error } of layer.strayKeys(depth, allowUnknown)) scope.forgive(error);
      // If only a subcommand has this source, no parent checks the outer sections, so check them here. Unknown sections
      // there may belong to another program.
      const isOurFile = kind !== 'shared';
      const hasOwnSection = layer.hasSection(depth);
      for (let above = depth - 1; above >= 0; above--) {
        if (scope.parsers[above]?.readers.some((reader) => reader.files === files)) break;
        for (const { error, isSection } of layer.strayKeys(above, allowUnknown)) {
          if (isOurFile && !hasOwnSection) throw error;
          if (!isSection && (isOurFile || !hasOwnSection)) scope.warn(error.message);
        }
      }
    }
  }

  return layeredSource({
    name: 'config_file',
    files,
    check,
    *all({ dest }, scope): Iterable<Held> {
      if (dest === options.dest) return;
      for (const [index, { layer }] of layersOf(scope).entries()) {
        for (const { depth, ...held } of layer.valuesFor(dest))
          yield { ...held, file: paths().resolve(layer.path), layer: layerOf(scope, depth, index) };
      }
    },
    locate({ dest }, scope: FullScope): string | undefined {
      if (dest === options.dest) return undefined;
      const places = layersOf(scope).map(({ layer }) => layer.locate(dest));
      if (places.length > 0) return places.join('; ');
      const key = [options.section ?? scope.name ?? [], scope.commands, dest].flat().filter(Boolean).join('.');
      return say('placeKey', { key, path: say('placeNoFile', soughtPaths(options, scope).join(', ')) });
    },
  });
}
