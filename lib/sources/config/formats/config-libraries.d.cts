import type { PeerLoader } from '../../../host/optional-peers.js';

export const toml: PeerLoader<typeof import('smol-toml')>;
export const yaml: PeerLoader<typeof import('yaml')>;
