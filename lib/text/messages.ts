// Everything that is said to a program's users. Each text is also its id in a translation catalog, so none may change.
// A pair is a singular and a plural. Errors about definitions are for programmers, and stand where they are thrown.

export const MESSAGES = {
  // CPython's
  usage: 'usage: ',
  heading: '%(heading)s:',
  positionalsTitle: 'positional arguments',
  optionsTitle: 'options',
  subcommandsTitle: 'subcommands',
  helpHelp: 'show this help message and exit',
  versionHelp: "show program's version number and exit",
  default: ' (default: %(default)s)',
  error: '%(prog)s: error: %(message)s\n',
  warning: '%(prog)s: warning: %(message)s\n',
  aboutArgument: 'argument %(argument_name)s: %(message)s',
  ambiguousOption: 'ambiguous option: %(option)s could match %(matches)s',
  cannotOpen: "can't open '%(filename)s': %(error)s",
  deprecatedArgument: "argument '%(argument_name)s' is deprecated",
  deprecatedCommand: "command '%(parser_name)s' is deprecated",
  deprecatedOption: "option '%(option)s' is deprecated",
  expectedOne: 'expected one argument',
  expectedAtLeastOne: 'expected at least one argument',
  expectedCount: ['expected %s argument', 'expected %s arguments'],
  ignoredValue: 'ignored explicit argument %r',
  invalidChoice: 'invalid choice: %(value)r (choose from %(choices)s)',
  invalidChoiceNear: 'invalid choice: %(value)r, maybe you meant %(closest)r? (choose from %(choices)s)',
  invalidValue: 'invalid %(type)s value: %(value)r',
  missingArguments: 'the following arguments are required: %s',
  missingOneOf: 'one of the arguments %s is required',
  notAllowedWith: 'not allowed with argument %s',
  unexpectedOptionString: 'unexpected option string: %s',
  unknownCommand: 'unknown parser %(parser_name)r (choices: %(choices)s)',
  unrecognizedArguments: 'unrecognized arguments: %s',

  // Options that CPython lacks
  globalOptionsTitle: 'global options',
  notAllowedWithout: 'not allowed without argument %s',
  withNearOption: '%(message)s, maybe you meant %(closest)r?',
  withEarlierPlace: '%(message)s (%(option)s goes before %(command)r)',
  withLaterPlace: '%(message)s (%(option)s goes after %(command)r)',
  withOtherCommand: '%(message)s (%(option)s is an option of %(command)r)',

  // Values
  invalidBool: 'invalid bool value: %(value)r (choose from yes/no, true/false, on/off, 1/0)',
  intTooLarge: 'invalid int value: %(value)r (beyond 2^53, the largest size held exactly)',
  refusedBySchema: 'invalid value %(value)r: %(issues)s',

  // Text files
  binaryFile: 'it is a binary file, not text',
  unknownEncoding: 'line %(line)s is in an unknown encoding; save the file as UTF-8',

  // Argument files
  argumentFileUnreadable: 'cannot read arguments from %(path)r: %(reason)s',
  argumentFileCycle: 'argument file includes itself: %s',
  argumentFileTooDeep: 'cannot expand %(path)r: argument files are limited to %(limit)s levels',
  argumentFileTooLarge: 'cannot expand %(path)r: argument files are limited to %(limit)s MiB in all',
  argumentFileTooLong: 'cannot expand %(path)r: argument files are limited to %(limit)s lines in all',
  argumentFileTooMany: 'cannot expand %(path)r: argument files are limited to %(limit)s inclusions',
  argumentFileJoinedLine:
    "%(path)s, line %(line)s: each line is one argument, so %(text)r needs '=' or a line break after the option",

  // Dispatch
  commandsTitle: 'commands',
  commandRequired: 'a command is required',
  defaultCommand: '%s (default)',
  expectedRange: 'expected %(fewest)s to %(most)s arguments',

  // Completion
  completionHelp: 'print the completion script for SHELL (%(choices)s) and exit',

  // Sources
  environmentNote: '[env: %s]',
  withPlace: '%(message)s (from %(place)s)',
  placeVariable: 'environment variable %s',
  placeVariableInFile: 'variable %(name)s in %(path)s',
  placeKey: 'key %(key)s in %(path)s',
  placeNoFile: '%s (none exists)',
  placePassed: 'the passed arguments',
  placeDefault: 'a default',
  noValue: 'no value for %(name)s (tried %(places)s)',
  notOneValue: 'expected one value, not %s',
  notOneItem: 'expected 1 value, not %s',
  notEnoughItems: 'expected at least 1 value, not %s',
  wrongItemCount: 'expected %(expected)s values, not %(count)s',
  invalidFlag: 'invalid flag value: %r (choose from yes/no, true/false, on/off, 1/0)',
  invalidCount: 'invalid count value: %r',
  invalidList: 'a list in brackets must be JSON, such as ["a", "b"]',

  // Config files
  inFile: '%(path)s: %(message)s',
  atLine: '%(path)s, line %(line)s: %(message)s',
  configUnreadable: 'cannot read config file: %s',
  configTooLarge: 'a config file is limited to 1 MiB',
  configTooDeep: 'values are nested too deeply',
  configUnknownEnding: "a config file's name must end in .toml, .yaml, .yml or .json",
  configNotTable: 'expected keys and values at the top level',
  packageMissing: 'reading %(path)s needs the package %(name)s: npm install %(name)s',
  packageBroken: 'reading %(path)s needs the package %(name)s, which could not be loaded: %(reason)s',
  keyInSection: '%(key)r in section %(section)s',
  unknownKey: 'unknown key %s',
  sameKey: '%(first)r and %(second)s are the same key',
  notSection: '%(section)s must be a section, not %(value)s',
  notCommandSection: '%s must be a section, as it names a command',
  missingSection: 'nothing is read from it, as it has no section %r',
  jsonUnexpected: 'invalid JSON: unexpected %r',
  jsonUnfinished: 'invalid JSON: unexpected end of file',
  tomlImpossibleDate: 'there is no such date; if it is text, put it in quotes',
  yamlInvalid: 'invalid YAML: %s',
  yamlTag: "a value that starts with '!' is a YAML tag; if it is text, put it in quotes",
  yamlUnknownAlias:
    "a value that starts with '*' is an alias, and this one has no anchor; if it is text, put it in quotes",
  yamlAliasLoop: 'the alias *%s stands inside its own anchor',
  yamlTooManyAliases: 'Excessive alias count indicates a resource exhaustion attack',
  yamlRepeatedKey: 'Map keys must be unique',
  yamlBadMerge: 'Merge sources must be maps or map aliases',
  yamlSecondDocument: 'a config file holds one document, and a second starts here',
  iniBadLine: "expected 'key = value' or '[section]'",
  iniRepeatedKey: 'the key %r is given twice',
  iniRepeatedSection: 'the section %r is given twice',
  iniBadPercent: 'a percent sign must be doubled, unless it refers to another key',
  iniUnknownReference: 'the value refers to a key that its section lacks; to mean a percent sign, double it',
  iniEndlessReference: 'the value refers to other keys in a circle, or to too many',
  dotenvBadLine: "expected 'NAME=value'",
  dotenvOpenQuote: 'a value that starts with a quote must end with it',
} as const;

export type MessageName = keyof typeof MESSAGES;
