import { NgtGraphImpl } from './graph';
import { NgtGraphPeers } from './peers';
import { NgtGraphTemplate } from './template';

/** What a component imports for `<ngt-graph>`, its `graphTag` templates and `<ngt-graph-peers>`. */
export const NgtGraph = [NgtGraphImpl, NgtGraphTemplate, NgtGraphPeers] as const;
