import type { Quantity } from './quantity';

export const WEIGHT = {
  noun: 'weight',
  verb: 'weighs',
  columnFlag: '--weight-column',
  names: [
    /^weights?$/i,
    /weight|gewicht|poids|peso/i,
    /population|^pop$|people|inhabitants|residents|customers|einwohner|demand|load|^pd$/i,
  ],
  advice: '--missing-as-zero counts a missing or negative one as 0',
} satisfies Quantity;
