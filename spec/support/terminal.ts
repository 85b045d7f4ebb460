import { join } from 'node:path';
import { execute } from './tools.js';

/** Runs a command in a real terminal, on a tmux server of its own. */
export function openTerminal(folder, command, env = {}, columns = 100) {
  const tmux = (...args) =>
    execute('tmux', ['-u', '-f', '/dev/null', '-S', join(folder, '.tmux'), ...args], {
      cwd: folder,
      env: { LC_ALL: 'C.UTF-8', ...env },
    }).stdout;
  tmux('new-session', '-d', '-x', String(columns), '-y', '50', ...command);
  return {
    type: (text) => tmux('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16))),
    screen: (...flags) => tmux('capture-pane', '-p', ...flags),
    close: () => tmux('kill-server'),
  };
}
