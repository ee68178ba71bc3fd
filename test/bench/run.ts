// npm run bench -- SUITE… [--fresh] [--whole-minute] [--seconds N] [--seeds N] [--peer TABLE.tsv]. Run it with nothing else busy.
import { ablation } from './ablation';
import { bounds, forestBounds, hopBounds, longBounds, realBounds } from './bounds';
import { exchanges } from './exchanges';
import { firstAnswers } from './first-answers';
import { large } from './generated';
import { hours } from './hours';
import { hubs, unseen } from './hubs';
import { json } from './json';
import { layout } from './layout';
import { order } from './order';
import { blocking, largeOutbreak, outbreak, unseenOutbreaks } from './outbreak';
import { costs, fastcnp, hops, peer, records, seeds } from './published';
import { formats, reading } from './reading';
import { cap, separators, weights } from './real-networks';
import { publish } from './report';
import { stops } from './stops';
import { listing } from './storage';
import { hardening, screening, worst } from './studies';
import { supply, supplyDc, supplyLarge, supplyMip, supplyUnseen } from './supply';
import { threads } from './threads';
import { window } from './window';

const suites: Record<string, () => Promise<string>> = {
  records,
  seeds,
  bounds,
  'long-bounds': longBounds,
  'hop-bounds': hopBounds,
  'forest-bounds': forestBounds,
  'real-bounds': realBounds,
  separators,
  hubs,
  unseen,
  threads,
  'first-answers': firstAnswers,
  peer,
  fastcnp,
  exchanges,
  ablation,
  large,
  costs,
  hops,
  cap,
  order,
  outbreak,
  'unseen-outbreaks': unseenOutbreaks,
  blocking,
  'large-outbreak': largeOutbreak,
  supply,
  'supply-mip': supplyMip,
  'supply-unseen': supplyUnseen,
  'supply-dc': supplyDc,
  'supply-large': supplyLarge,
  screen: screening,
  top: worst,
  harden: hardening,
  reading,
  formats,
  json,
  listing,
  hours,
  stops,
  weights,
  layout,
  window,
};

async function main() {
  const chosen = process.argv.slice(2).filter((name) => name in suites);
  if (chosen.length === 0) console.log(`Name some of: ${Object.keys(suites).join(', ')}`);
  for (const name of chosen) publish(name, await suites[name]());
}

void main();
