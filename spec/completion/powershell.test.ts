// What is PowerShell's own: quoting, tooltips, npm's shims and the session. One process answers for all the tests.
import { existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { built } from '../support/tools.js';
import { AWKWARD, installed, runIn, SHELLS } from './ask.js';

const WORDS = [
  ...AWKWARD,
  'l\u2018; touch ran; \u2019',
  'm\u201c$(touch ran)\u201d',
  'n,comma',
  'o\\u0041',
  'p\u{1f600}',
  '@splat',
  '#hash',
  '~/notes',
  '0x10',
  '1kb',
  '007',
  '2024-01-01T00:00:00Z',
  '\u2013dash',
  '-a.b',
  '-c:d',
];
const HELP = "it's \u2018$(touch ran)\u2019 `touch ran` é";

const PROGRAM = `
import { ArgumentParser } from ${built()};
import { add_completion } from ${built('completion')};
const WORDS = ${JSON.stringify(WORDS)}, HELP = ${JSON.stringify(HELP)};
const parser = ArgumentParser.from_schema({
  prog: 'tool',
  arguments: {
    '--verbose': { action: 'store_true', help: HELP },
    '--fixed': { choices: WORDS, allow_dash_values: true },
    '--called': { complete: () => WORDS.filter((word) => word[0] !== '~'), allow_dash_values: true },
    '--name': {},
    '--jobs': { type: 'int' },
    '--pod': { complete: (_, { args }) => [{ value: 'web', help: args.name ?? HELP }] },
    '--place': { complete: () => ['~/my notes'] },
    kind: { choices: ['git'] },
  },
});
add_completion(parser);
parser.parse_args();
`;

/** As npm's: it hands its input on, and ends with `exit`. */
const SHIM = `$basedir = Split-Path $MyInvocation.MyCommand.Definition -Parent
if ($MyInvocation.ExpectingInput) { $input | & "$basedir/../bin/tool" $args } else { & "$basedir/../bin/tool" $args }
exit $LASTEXITCODE`;

/** Each line, and the arguments that a program gets once its last word has become each of the candidates. */
const CASES = [
  ['tool --fixed ', WORDS],
  ['tool --fixed=', WORDS.map((word) => `--fixed=${word}`)],
  ['tool --called ', WORDS.filter((word) => word[0] !== '~')],
  ["tool --fixed 'a t", ['a two words']],
  ['tool --fixed "b i', ["b it's"]],
  ['tool --fixed \u2018a t', ['a two words']],
  ["tool --fixed='a t", ['--fixed=a two words']],
  ['tool --fixed a` t', ['a two words']],
  ['tool --name data', ['data $(1).txt', 'data-dir/']],
  ['tool --name=data-dir/', ['--name=data-dir/[x]']],
  ['tool --name ~/data-', [expect.stringMatching(/^\/.*\/data-dir\/$/)]],
  ['tool --place ~/m', [expect.stringMatching(/^\/.*\/my notes$/)]],
  ["tool --place '~/m", ['~/my notes']],
  ['tool --jobs data', ['data']],
  ['tool --name $(touch ran) g', ['git']],
  ['tool --name "$(touch ran)" --pod ', ['web']],
  ['tool --name -a.b g', ['git']],
  ['tool 2>$null > log g', ['git']],
  ['echo a | tool g', ['git']],
  ['short --pod ', ['web']],
  ['./bin/tool --pod ', ['web']],
  ['./shims/tool.ps1 --verb', ['--verbose']],
  ['./shims/tool.ps1 --pod ', ['web']],
  ['./shims/tool.cmd --pod ', ['web']],
  ['./missing/tool --pod w', ['w']],
];
const TIPS = [
  ['tool --verb', HELP],
  ['tool --pod ', HELP],
  ["tool --name 'é 名' --pod ", 'é 名'],
];

const SESSION = `Set-Alias short tool
. ./script.ps1
$lines = Get-Content -Raw lines.json | ConvertFrom-Json
$global:LASTEXITCODE = 7
function Get-Found($line) { (TabExpansion2 $line $line.Length).CompletionMatches }
$found = @($lines.cases | ForEach-Object { , @(Get-Found $_) })
$result = @{
  tips = @($lines.tips | ForEach-Object { (Get-Found $_).ToolTip })
  middle = @((TabExpansion2 'tool --verbx git' 11).CompletionMatches.CompletionText)
  session = @($LASTEXITCODE, @(Get-ChildItem Env:ARGPARSE*).Count, @(Get-ChildItem Function:Add-Offer*).Count)
  cases = @($found | ForEach-Object { , @(Invoke-Expression ("printf '%s\\n' " + ($_.CompletionText -join ' '))) })
}
$result | ConvertTo-Json -Depth 3`;

describe.runIf(SHELLS.includes('powershell'))('powershell', () => {
  let folder = '';
  let result = {};
  beforeAll(() => {
    folder = installed('powershell', PROGRAM, {
      'shims/tool.ps1': SHIM,
      'shims/tool.cmd': '#!/bin/sh\nexec bin/tool "$@"\n',
      'data $(1).txt': '',
      'data-dir/[x]': '',
      'lines.json': JSON.stringify({ cases: CASES.map(([line]) => line), tips: TIPS.map(([line]) => line) }),
    });
    result = JSON.parse(runIn('powershell', folder, SESSION));
  });

  test.each(CASES.map((each, index) => [...each, index]))('%j parses back', (_, words, index) => {
    expect(result.cases[index].toSorted()).toEqual(words.toSorted());
  });

  test('help shows as tooltips', () => expect(result.tips).toEqual(TIPS.map(([, tip]) => tip)));

  test('only the text before the cursor counts', () => expect(result.middle).toEqual(['--verbose']));

  test('the last status stays, and no variable or function is left', () => expect(result.session).toEqual([7, 0, 0]));

  test('no text was run as code', () => expect(existsSync(`${folder}/ran`)).toBe(false));

  test('the script is ASCII, which every code page reads alike', () => {
    expect(readFileSync(`${folder}/script.ps1`, 'utf8')).toMatch(/^[\n -~]+$/);
  });
});
