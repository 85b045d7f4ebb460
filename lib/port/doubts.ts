// Why the recorded parser may not be all of the program's command line.
import { counted } from './progress.js';
import type { Recording } from './recording.js';

const MOST_PLACES = 5;

/** Names the definitions that the run never came to, if there are any. */
export function unreachedDefinitions({ unreached }: Recording): string | undefined {
  if (unreached.length === 0) return undefined;
  const places = [...unreached.slice(0, MOST_PLACES), ...(unreached.length > MOST_PLACES ? ['...'] : [])];
  return `${counted(unreached.length, 'definition')} that this run did not reach (${places.join(', ')})`;
}

function aboutParse({ instead, place, parses, would_answer, passes_on, unreached }: Recording): string | false {
  if (!would_answer)
    return `Parse ${parses}, at ${place}, would not answer --help. A later one may know more arguments.`;
  const next = `--parse ${parses + 1}`;
  if (instead !== null) {
    const advice = `If a later parse is the real one, ${next} lets the program run on to it.`;
    return `No parse answered --help. This is the parser of ${place}, after which the program ${instead}. ${advice}`;
  }
  const sign = passes_on ?? (unreached.length > 0 && 'has definitions that this run did not reach');
  const advice = `Give the words that lead to them after --, or go on with ${next}.`;
  return sign && `There may be more arguments: the program ${sign}. ${advice}`;
}

export function doubtsAbout(recording: Recording): string[] {
  const aboutFolder =
    recording.reads_folder &&
    'The program looked for files in its working folder, which was empty. --cwd DIR runs it in a real one.';
  return [aboutParse(recording), aboutFolder].filter((doubt) => doubt !== false);
}
