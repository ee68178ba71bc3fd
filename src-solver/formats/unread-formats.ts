import { InputError } from '../basics/errors';
import type { SourceFile } from './bytes/source';
import { xmlRootOf } from './read/xml';

const TEXT: [recognises: (file: SourceFile) => boolean, refusal: string][] = [
  [
    ({ start, extension }) =>
      /^\s*(new|edit)\s+"?(object\s*=\s*)?[a-z]+\.\S+\s+\w+\s*=/im.test(start) ||
      (extension === 'dss' && /^\s*(new|redirect|compile|clear)\b/im.test(start)),
    'an OpenDSS model, which is not read; save its lines and transformers as a table with the columns bus1 and bus2',
  ],
  [
    ({ start }) =>
      /^\s*(\[(CONDUITS|SUBCATCHMENTS|OUTFALLS|RAINGAGES)\]|FLOW_ROUTING\s)/im.test(start) && start.includes('['),
    'a SWMM model, which is not read; save its conduits, weirs, orifices and pumps as one edge table',
  ],
  [
    (file) => xmlRootOf(file) === 'rdf' && /\bxmlns:cim\d*\s*=/.test(file.start),
    "CGMES, which is not read; convert it with pandapower's from_cim, and save it with to_json",
  ],
  [
    (file) => xmlRootOf(file) === 'net' && /sumo|<lane\b|<location\b/i.test(file.start),
    "a SUMO network, which is not read; save it with SUMO's net2geojson.py, or as a table of edges with xml2csv.py",
  ],
  [
    (file) => xmlRootOf(file) === 'network' && /matsim|<nodes\b/i.test(file.start),
    'a MATSim network, which is not read; save its links as a table with the columns from and to',
  ],
];

/** Names a format that is known but not read, before it could pass for a table or for another format. */
export function refuseUnreadText(file: SourceFile): void {
  const refusal = TEXT.find(([recognises]) => recognises(file))?.[1];
  if (refusal) throw new InputError(`this is ${refusal}`);
}
