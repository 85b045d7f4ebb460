// How a script asks the program for an argument's candidates. Users keep saved scripts, so these only ever grow.
// All of it travels in the environment, since anyone can read a process's command line.

/** Names the argument. */
export const KEY_VARIABLE = 'ARGPARSE_COMPLETE';
export const PREFIX_VARIABLE = 'ARGPARSE_COMPLETE_PREFIX';

/** Holds what the program is to put before each candidate, since it may print other lines too. */
export const MARK_VARIABLE = 'ARGPARSE_COMPLETE_MARK';
export const MARK = 'argparse-candidate:';

/**
 * Holds the steps in which the script has read the finished words, and at least a separator. A script that sets it
 * also takes a tab and a description after a candidate.
 */
export const STEPS_VARIABLE = 'ARGPARSE_COMPLETE_STEPS';
export const STEP_SEPARATOR = '\x1e';

/** The letter that starts each kind of step. */
export const STEP = {
  /** An option's whole name. */
  option: 'o',
  /** A value of the last option. */
  value: 'v',
  /** A word for the positionals. */
  word: 'w',
  /** A subcommand as it was typed, or nothing for the default command. */
  command: 'c',
  /** The `--` before the words that are passed through. */
  passing: 'p',
} as const;
