// The end of a check's report: what was compared, what was not, and whether that passes.
import { doubtsAbout, unreachedDefinitions } from '../doubts.js';
import { counted } from '../progress.js';
import { isAtLeast } from '../recording.js';
import type { AnswerComparison } from './answers.js';

export interface Verdict {
  readonly lines: readonly string[];
  readonly passes: boolean;
}

function stubbedParts({ findings: { skipped } }: AnswerComparison): string[] {
  return [
    skipped.definitions && counted(skipped.definitions, 'definition'),
    skipped.lines && counted(skipped.lines, 'command line'),
    skipped.pages && counted(skipped.pages, 'help page'),
    skipped.texts && `the text of ${counted(skipped.texts, 'more line')}`,
  ].filter((part) => part !== 0);
}

function omissions(answers: AnswerComparison, untried: number): string[] {
  const { recording, findings, matcher, refused, unsure } = answers;
  const { length: unaccepted } = answers.unaccepted();
  const refusals = [...refused.values()].reduce((sum, count) => sum + count, 0);
  const hasSources = recording.parsers.some((parser) =>
    [parser, ...parser.actions].some((each) => each.sources.length > 0),
  );
  return [
    !isAtLeast(recording, 14) && "help pages and argparse's own messages",
    stubbedParts(answers).length > 0 && 'what meets a stub',
    unaccepted > 0 && `${counted(unaccepted, 'argument')} with no accepted value`,
    untried > 0 && `${counted(untried, 'line')} beyond --lines`,
    refusals > 0 && `${counted(refusals, 'line')} that would act outside the scratch folder`,
    unsure.results > 0 && `${counted(unsure.results, 'line')} with a known difference`,
    unsure.crashes > 0 && `the error of ${counted(unsure.crashes, 'line')} on which both sides crash`,
    findings.changing.size > 0 && `what changes from run to run (${[...findings.changing].join(', ')})`,
    matcher.opaque.size > 0 && `values of the class ${[...matcher.opaque].join(', ')}`,
    hasSources && 'values from environment variables and config files',
    unreachedDefinitions(recording),
  ].filter((part) => typeof part === 'string');
}

/** `untried` counts the lines that `--lines` left no room for. */
export function verdictOn(
  answers: AnswerComparison,
  { name, definitions, untried, strict }: { name: string; definitions: number; untried: number; strict: boolean },
): Verdict {
  const { recording, findings, compared, refused } = answers;
  const { length: differences } = findings.differences;
  const [stubbed, unaccepted, left] = [stubbedParts(answers), answers.unaccepted(), omissions(answers, untried)];
  const outcome =
    differences > 0
      ? `${counted(differences, 'difference')}.`
      : compared.accepted === 0
        ? `No differences in the definitions, but no ${compared.lines > 0 ? 'valid ' : ''}command line could be compared.`
        : `No differences${left.length > 0 ? ' in what was compared' : ''}.`;
  const lines = [
    ...doubtsAbout(recording),
    `Compared with Python ${recording.version.join('.')}: ${counted(definitions, 'definition')} and ${counted(compared.lines, 'command line')} (${compared.accepted} valid).`,
    isAtLeast(recording, 14)
      ? `Compared byte for byte: ${counted(compared.pages, 'help page')}, and what those lines print.`
      : "Help pages and argparse's own messages were not compared: that needs Python 3.14 or later.",
    ...(stubbed.length > 0 ? [`Skipped because of stubs: ${stubbed.join(', ')}.`] : []),
    ...Array.from(refused, ([act, count]) => `Skipped ${counted(count, 'line')} that would ${act}.`),
    ...(unaccepted.length > 0
      ? [`No compared line had an accepted value for ${unaccepted.join(', ')}. --cases FILE adds lines of your own.`]
      : []),
    ...findings.showKnown(name),
    outcome + (left.length > 0 ? ` Not compared: ${left.join('; ')}.` : ''),
  ];
  return { lines, passes: differences === 0 && compared.accepted > 0 && !(strict && left.length > 0) };
}
