import type { GraphBuilder } from '../../build/graph-builder';
import { counted } from '../../errors';

/** Check valves, and the valves that close against a flow in reverse. */
const ONE_WAY_TYPES = /^(CV|PRV|PSV)$/i;

export function describeWater(builder: GraphBuilder, flowUnit: string, [length, diameter]: string[]): void {
  builder.supplyModel = { kind: 'water', unit: flowUnit, demand: 'demand', source: 'is_source' };
  builder.details.units.set('demand', flowUnit).set('elevation', length);
  builder.links.units.set('length', length).set('diameter', diameter);
  builder.reading = `Junctions, reservoirs and tanks are the nodes, with their base demand in ${flowUnit}; pipes, pumps and valves are the edges.`;
}

/** `type` is that of a valve, or `CV` for a pipe with a check valve. */
export function describeWaterLink(builder: GraphBuilder, link: number, kind: string, type: string | undefined): void {
  builder.links.setText(link, 'valve', type?.toUpperCase());
  if (kind === 'pump' || ONE_WAY_TYPES.test(type ?? '')) builder.links.setDirection(link, true);
}

export function noteClosedLinks(closed: Set<number>, builder: GraphBuilder): void {
  if (closed.size === 0) return;
  for (let link = 0; link < builder.linkCount; link++)
    builder.links.setText(link, 'status', closed.has(link) ? 'closed' : 'open');
  builder.warn(
    `Kept ${counted(closed.size, 'link')} that the file closes at the start; --where status=open drops them.`,
  );
}
