// The same walk as in bourne.ts, in the language of Windows PowerShell 5.1. The tables' fields and the walk's state lie
// in `$s`, since a function cannot assign to its caller's variables.
import { KEY_VARIABLE, MARK, MARK_VARIABLE, PREFIX_VARIABLE, STEP, STEPS_VARIABLE } from './protocol.js';
import type { Row } from './tables.js';
import { OFF_WORDS, type ScriptParts, shell, VALUE_LIKE } from './template.js';

/** Text as `[regex]::Unescape` reads it. PowerShell decodes files and a program's output by code page, but ASCII is safe. */
export const inAscii = (text: string): string =>
  text.replace(/[^ -~]|\\/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Escaping also disarms the typographic quotes, which would end a string as `'` does. */
function quote(word: string | number): string {
  if (typeof word === 'number') return String(word);
  const text = `'${inAscii(word).replaceAll("'", "''")}'`;
  return inAscii(word) === word ? text : `([regex]::Unescape(${text}))`;
}

function table(name: string, rows: readonly Row[]): string {
  const assign = ([key, value]: [string, Row[string]]): string =>
    `$s.${key} = ${typeof value === 'object' ? `@(${value.map(quote).join(', ')})` : quote(value)}`;
  const cases = rows.map((row, index) => `    ${index} { ${Object.entries(row).map(assign).join('; ')}; break }\n`);
  return `function ${name}($id) {\n  switch ([int]$id) {\n${cases.join('')}    default { }\n  }\n}`;
}

/** PowerShell's own comparisons ignore case, and some characters altogether. */
const HELPERS = shell`function Test-Start([string]$text, [string]$start) { $text.StartsWith($start, [StringComparison]::Ordinal) }
function Get-Index($list, [string]$text) { [Array]::IndexOf([object[]]$list, $text) }
function Get-Name([string]$word) { $word.Split('=')[0] }
function Split-List([string]$list) { if ($list) { $list.Split(' ') } }
function Add-Step([string]$step) { $s.steps += $step + [char]30 }`;

/** Reads finished words as the parser would. */
const READING = shell`# Sets "found" and "named" to the option with this name or, if it may be abbreviated, with this start.
function Find-Option([string]$name, [switch]$abbreviated) {
  $at = Get-Index $s.names $name
  if ($at -lt 0 -and $abbreviated -and $name.Length -gt 2) {
    $fitting = @(for ($i = 0; $i -lt $s.names.Count; $i++) { if ($s.abbreviable[$i] -and (Test-Start $s.names[$i] $name)) { $i } })
    if ($fitting.Count -eq 1) { $at = $fitting[0] }
  }
  if ($at -ge 0) { $s.found = $s.name_ids[$at]; $s.named = $s.names[$at] }
  $at -ge 0
}

function Test-Prefixed([string]$word) { $word -and (Get-Index $s.prefixes $word.Substring(0, 1)) -ge 0 }

# Whether it is read as an option, known or not.
function Test-Dashed([string]$word) {
  if ($s.ended -or -not (Test-Prefixed $word)) { return $false }
  if ($word -notmatch ${VALUE_LIKE}) { return $true }
  $word.Length -gt 1 -and ((Find-Option (Get-Name $word) -abbreviated) -or (Find-Option $word.Substring(0, 2)))
}

# Sets "given" and "spelt" to the options in one word. The last may have a value "attached", or be "waiting" for the next
# words. False if an option is unknown.
function Split-Options([string]$word) {
  $s.given = @(); $s.spelt = @(); $s.waiting = $null; $s.attached = $null
  $name = Get-Name $word
  if (Find-Option $name -abbreviated) {
    $s.given += $s.found; $s.spelt += $s.named
    if ($name.Length -lt $word.Length) { $s.attached = $word.Substring($name.Length + 1) } else { $s.waiting = $s.found }
    return $true
  }
  for ($at = 1; $at -lt $word.Length; $at++) {
    if (-not (Find-Option ($word.Substring(0, 1) + $word[$at]))) { return $false }
    $s.given += $s.found; $s.spelt += $s.named
    $rest = $word.Substring($at + 1)
    Select-Argument $s.found
    if ($s.most -gt 0 -or (Test-Start $rest '=')) {
      if ($rest) { $s.attached = $rest -replace '^=' } else { $s.waiting = $s.found }
      break
    }
  }
  $true
}

function Use-Argument($id) {
  Select-Argument $id
  $s.used += ' ' + $s.tags + ' ;'
}

function Read-Options([string]$word) {
  $null = Split-Options $word
  foreach ($id in $s.given) { Use-Argument $id }
  foreach ($name in $s.spelt) { Add-Step ('${STEP.option}' + $name) }
  if ($null -ne $s.attached) {
    Add-Step ('${STEP.value}' + $s.attached)
    if ($s.most -eq 0 -and $s.attached -in ${OFF_WORDS.map(quote).join(', ')}) { $s.used = $s.used.Replace(' ' + $s.tags + ' ;', '') }
  }
  $s.open = $s.waiting; $s.taken = 0; $s.place = $s.after_option[$s.place]
}

function Enter-Parser($id) {
  Select-Parser $id
  $s.place = 0; $s.slot = @(Split-List $s.slots[0]); $s.open = $null
}

# Whether the open option takes the word.
function Test-Taken([string]$word) {
  Select-Argument $s.open
  if ($word.Equals('--')) { return $s.appetite -eq 'all' -and -not $s.passes_to }
  if ($s.appetite -in 'options', 'all' -or -not (Test-Dashed $word)) { return $true }
  $s.appetite -eq 'unknown' -and ($s.taken -lt $s.least -or -not (Find-Option (Get-Name $word)))
}

# Whether a positional takes the word.
function Test-Filling([string]$word) {
  if (-not (Test-Dashed $word)) { return $true }
  foreach ($id in $s.slot) {
    Select-Argument $id
    if ($s.appetite -eq 'unknown' -and -not (Split-Options $word)) { return $true }
  }
  $false
}

# Whether the word is an option of this parser's, rather than the start of its default command.
function Test-Kept([string]$word) {
  if (-not (Test-Dashed $word)) { return $false }
  $name = Get-Name $word
  if (Find-Option $name) { return $true }
  foreach ($other in $s.fallback_names) {
    if ((Test-Start $other $name) -or $other.Equals($word.Substring(0, 2))) { return $false }
  }
  Split-Options $word
}

function Test-Fallback { '' -ne $s.fallback -and $s.phases[$s.place] -eq 'command' }

function Read-Words([string[]]$words) {
  Enter-Parser 0
  for ($at = 0; ; $at++) {
    if ($null -ne $s.open) { Select-Argument $s.open; if ($s.taken -ge $s.most) { $s.open = $null } }
    $s.slot = @(Split-List $s.slots[$s.place])
    if ($s.phases[$s.place] -eq 'rest') { $s.ended = $true }
    if ($at -ge $words.Count) { break }
    $word = $words[$at]
    if ($null -ne $s.open -and (Test-Taken $word)) { $s.taken++; Add-Step ('${STEP.value}' + $word); continue }
    $s.open = $null
    $command = if ($s.phases[$s.place] -eq 'command') { Get-Index $s.subcommands $word } else { -1 }
    if ((Test-Fallback) -and $command -lt 0 -and -not (Test-Kept $word)) { Enter-Parser $s.fallback; Add-Step '${STEP.command}'; $at-- }
    elseif ($s.passes_to -and $word.Equals('--')) { Enter-Parser $s.passes_to; Add-Step '${STEP.passing}' }
    elseif (-not $s.ended -and $word.Equals('--')) { $s.ended = $true }
    elseif (-not (Test-Filling $word)) { Read-Options $word }
    elseif ($command -ge 0) { Enter-Parser $s.targets[$command]; $s.ended = $false; Add-Step ('${STEP.command}' + $word) }
    else {
      if ($s.slot.Count -eq 1) { Use-Argument $s.slot[0] }
      $s.place = $s.after_value[$s.place]; Add-Step ('${STEP.word}' + $word)
    }
  }
}`;

/** Starts the program as the command line would, and leaves the session's variables as they were. */
const calling = ({ option }: ScriptParts): string => shell`function Invoke-Program([string]$prefix) {
  $asking = @@{ ${KEY_VARIABLE} = $s.key; ${PREFIX_VARIABLE} = $prefix; ${MARK_VARIABLE} = '${MARK}'; ${STEPS_VARIABLE} = $s.steps }
  $before = @@{}
  $status = $global:LASTEXITCODE
  try {
    foreach ($name in $asking.Keys) {
      $before[$name] = [Environment]::GetEnvironmentVariable($name)
      [Environment]::SetEnvironmentVariable($name, $asking[$name])
    }
    foreach ($line in @() | & $commandAst.GetCommandName() ${quote(option)} powershell 2>$null) {
      if (Test-Start $line '${MARK}') { [regex]::Unescape($line.Substring(${String(MARK.length)})) }
    }
  } catch {
    # A program that cannot be started has no candidates.
  } finally {
    foreach ($name in $before.Keys) {
      if ($null -eq $before[$name]) { Remove-Item -LiteralPath ('Env:' + $name) -ErrorAction Ignore }
      else { [Environment]::SetEnvironmentVariable($name, $before[$name]) }
    }
    $global:LASTEXITCODE = $status
  }
}`;

/** Finds the candidates for the current word. */
const OFFERING = shell`# Bare only if PowerShell takes it for neither a number nor syntax, and does not split it.
function Format-Word([string]$word) {
  if ($word -cmatch '^([\p{L}_/\\]|\.\.?[/\\]|--\w|\+\+\w)[\w./\\:=+@-]*\z|^-[A-Za-z][\w=-]*\z|^(0|[1-9][0-9]{0,8})\z') { return $word }
  "'" + ($word -replace '[''\u2018-\u201b]', '$0$0') + "'"
}

function Add-Offer([string]$word, [string]$note, [string]$type = 'ParameterValue', [string]$label = $word) {
  $text = Format-Word ($s.lead + $word)
  if (-not $note) { $note = $label }
  if ($s.seen.Add($text)) { $s.offers.Add([Management.Automation.CompletionResult]::new($text, $label, $type, $note)) }
}

function Add-Match([string]$word, [string]$note, [string]$type = 'ParameterValue') {
  if (Test-Start ($s.lead + $word) $current) { Add-Offer $word $note $type }
}

# A program gets a tilde as it is, from a shim or in quotes, so the home folder is written out.
function Expand-Tilde([string]$path) {
  if ($path -match '^~[/\\]' -and -not $isQuoted) { $HOME + $path.Substring(1) } else { $path }
}

function Add-Paths([string]$typed) {
  $typed = Expand-Tilde $typed
  $folder = $typed.Substring(0, $typed.LastIndexOfAny([char[]]('/', [IO.Path]::DirectorySeparatorChar)) + 1)
  $start = $typed.Substring($folder.Length)
  $separator = if ($folder) { $folder[-1] } else { [IO.Path]::DirectorySeparatorChar }
  foreach ($item in Get-ChildItem -LiteralPath ($folder + '.') -Force:(Test-Start $start '.') -ErrorAction Ignore) {
    if (-not $item.Name.StartsWith($start, [StringComparison]::OrdinalIgnoreCase)) { continue }
    if ($item.PSIsContainer) { Add-Offer ($folder + $item.Name + $separator) '' ParameterValue ($item.Name + $separator) }
    elseif ($s.kind -eq 'file') { Add-Offer ($folder + $item.Name) '' ParameterValue $item.Name }
  }
}

# Whether the argument with these tags is hidden or has a rival on the line. The first tag is its own.
function Test-Barred([string]$tags) {
  if ($tags -eq 'hidden') { return $true }
  $own = @(Split-List $tags)
  if ($own.Count -eq 0 -or $s.used.Contains(' ' + $own[0] + ' ')) { return $false }
  foreach ($tag in $own) { if ($s.used.Contains(' ' + $tag + ' ')) { return $true } }
  $false
}

function Add-Values($id, [switch]$noPaths) {
  Select-Argument $id
  if ($null -eq $s.open -and -not $s.lead -and (Test-Barred $s.tags)) { return }
  for ($at = 0; $at -lt $s.choices.Count; $at++) { Add-Match $s.choices[$at] $s.choice_notes[$at] }
  if ($s.lead -or $s.ended) { foreach ($word in $s.dashed) { Add-Match $word } }
  if ($noPaths -and ($s.appetite -eq 'none' -or $s.kind -ne 'call')) { return }
  $typed = $current.Substring($s.lead.Length)
  if ($s.kind -in 'file', 'directory') { Add-Paths $typed }
  if ($s.kind -ne 'call') { return }
  foreach ($line in Invoke-Program $typed) {
    $word, $note = $line.Split([char]9)
    if (-not $s.lead -and $s.appetite -eq 'none' -and (Test-Dashed $word)) { continue }
    $path = Expand-Tilde $word
    if ((Test-Start $word $typed) -or (Test-Start $path $typed)) { Add-Offer $path $note ParameterValue $word }
  }
}

function Add-Options {
  for ($at = 0; $at -lt $s.names.Count; $at++) {
    if (Test-Barred $s.name_tags[$at]) { continue }
    if ((Get-Index $s.offered $s.names[$at]) -lt 0) { Add-Match $s.names[$at] $s.name_notes[$at] ParameterName }
  }
}

function Add-Offers {
  $takers = $s.slot
  if ($null -ne $s.open) { $takers = @($s.open); Select-Argument $s.open }
  if ($null -ne $s.open -and ($s.taken -lt $s.least -or $s.appetite -in 'options', 'all')) { Add-Values $s.open }
  elseif (-not $s.ended -and (Test-Prefixed $current)) {
    if ($current.Contains('=') -and (Find-Option (Get-Name $current) -abbreviated)) {
      $s.lead = (Get-Name $current) + '='
      Add-Values $s.found
    } else {
      Add-Options
      foreach ($id in $takers) { Add-Values $id -noPaths }
    }
  } else {
    foreach ($id in $takers) { Add-Values $id }
    if ($takers.Count -eq 0 -and -not $s.ended -and -not $s.hasOffered) { Add-Options }
  }
}`;

/** The functions are defined inside the completer, so that they stay out of the user's session. */
export function powershellScript(parts: ScriptParts): string {
  const { command, tables } = parts;
  return shell`& {
# npm installs a program as a .ps1 and a .cmd file. PowerShell does not look behind an alias by itself.
$names = @(foreach ($ending in '', '.ps1', '.cmd', '.exe') { ${quote(command)} + $ending })
$names += @(Get-Alias | Where-Object { $_.Definition -in $names } | ForEach-Object { $_.Name })
Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock {
param($wordToComplete, $commandAst, $cursorPosition)
Set-StrictMode -Off
$ErrorActionPreference = 'Continue'

${table('Select-Parser', tables.parsers)}

${table('Select-Argument', tables.arguments)}

${HELPERS}

${READING}

${calling(parts)}

${OFFERING}

# A word without its quotes. Nothing in it is evaluated.
function Get-Text($element) {
  if ($element.Value -is [string]) { $element.Value } else { $element.Extent.Text }
}

$words = @(); $current = ''; $source = ''; $end = -1; $isWhole = $true
foreach ($element in $commandAst.CommandElements | Select-Object -Skip 1) {
  $extent = $element.Extent
  if ($extent.StartOffset -ge $cursorPosition) { break }
  $text = Get-Text $element
  # PowerShell cuts -a.b in two.
  $isJoined = $extent.StartOffset -eq $end
  $end = $extent.EndOffset
  if ($end -lt $cursorPosition) {
    if ($isJoined) { $words[-1] += $text } else { $words += $text }
    continue
  }
  $current = $text; $source = $extent.Text
  if ($source.Equals($text)) { $current = $text.Substring(0, $cursorPosition - $extent.StartOffset) }
  # Of a,b and -a:b it would replace only the end.
  $isWhole = -not ($isJoined -or $element.Elements -or $element.Argument)
}
if (-not $isWhole) { return }
$isQuoted = $source -match '^[''"\u2018-\u201e]'

$s = @@{ used = ''; lead = ''; steps = [string][char]30; offered = @() }
$s.seen = [Collections.Generic.HashSet[string]]::new()
$s.offers = [Collections.Generic.List[object]]::new()
Read-Words $words
Add-Offers
while ((Test-Fallback) -and -not $s.lead) {
  # The default command's options, but nothing else of it, end a list of values.
  if ($null -ne $s.open) {
    Select-Argument $s.open
    if ($s.taken -lt $s.least -or $s.appetite -ne 'none' -or -not (Test-Prefixed $current)) { break }
  }
  $s.offered += $s.names; $s.hasOffered = $true
  Enter-Parser $s.fallback; Add-Step '${STEP.command}'
  Add-Offers
}
if ($s.offers.Count -gt 0) { return $s.offers }
# With no answer PowerShell would offer files, so the word is given back as it is.
if (-not $source) { $source = ' ' }
[Management.Automation.CompletionResult]::new($source, $source, 'Text', $source)
}
}
`;
}
