// npm run bench -- SUITE… [--fresh] [--peer TABLE.tsv]. Run it with nothing else busy.
import { ablation } from './ablation';
import { exchanges } from './exchanges';
import { cap, large, unseen } from './generated';
import { json } from './json';
import { layout } from './layout';
import { costs, fastcnp, hops, optima, paper, peer, records } from './published';
import { publish } from './report';
import { soak } from './soak';
import { listing, reading } from './storage';
import { window } from './window';

const suites: Record<string, () => Promise<string>> = {
  records,
  optima,
  paper,
  peer,
  fastcnp,
  exchanges,
  ablation,
  unseen,
  large,
  costs,
  hops,
  cap,
  reading,
  json,
  listing,
  soak,
  layout,
  window,
};

async function main() {
  const chosen = process.argv.slice(2).filter((name) => name in suites);
  if (chosen.length === 0) console.log(`Name some of: ${Object.keys(suites).join(', ')}`);
  for (const name of chosen) publish(name, await suites[name]());
}

void main();
