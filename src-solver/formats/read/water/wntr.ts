import { InputError } from '../../../basics/errors';
import type { GraphBuilder } from '../../build/graph-builder';
import { numberInText } from '../../bytes/numbers';
import { idOf, isList, isObject, objectsIn, openJson, type JsonObject } from '../../bytes/parse-json';
import { quoted } from '../../errors';
import type { FileReader } from '../../reader';
import { describeWater, describeWaterLink, noteClosedLinks } from './water';

const UNUSED_LISTS = ['patterns', 'controls'];

/** A model as `write_json` saves it, which is in metres and seconds whatever its EPANET file had. */
export const wntrReader: FileReader = {
  format: 'wntr',
  takes: 'file',
  recognises: ({ start }) =>
    start[0] === '{' &&
    /"version"\s*:\s*"wntr|"node_type"\s*:\s*"(Junction|Tank|Reservoir)"|"link_type"\s*:\s*"Pipe"/.test(start) &&
    !/"Feature"|"(source|from)"\s*:/.test(start),
  read({ lines }, builder) {
    const model = openJson(lines.text);
    if (!isObject(model) || !isList(model.nodes) || !isList(model.links))
      throw new InputError('a WNTR model needs a list of "nodes" and a list of "links"');
    builder.declaresNodes = builder.listsLinks = true;
    builder.mayHaveSlips = false;
    for (const node of objectsIn(model.nodes)) addNode(node, builder);
    const closed = new Set<number>();
    for (const item of objectsIn(model.links)) {
      const link = addLink(item, builder);
      if (/^closed$/i.test(String(item.initial_status))) closed.add(link);
    }
    describeWater(builder, 'm³/s', ['m', 'm']);
    noteClosedLinks(closed, builder);
    builder.noteUnused('list', UNUSED_LISTS.filter((name) => Object(model[name]).length > 0).map(quoted));
  },
};

function required(item: JsonObject, key: string): string {
  const id = idOf(item[key]);
  if (id === undefined) throw new InputError(`${quoted(JSON.stringify(item))} has no "${key}"`);
  return id;
}

function numberIn(value: unknown): number {
  return typeof value === 'number' ? value : numberInText(idOf(value) ?? '');
}

function addNode(item: JsonObject, builder: GraphBuilder): void {
  const kind = idOf(item.node_type)?.toLowerCase() ?? 'junction';
  const demands = isList(item.demand_timeseries_list)
    ? Array.from(objectsIn(item.demand_timeseries_list), (entry) => entry.base_val)
    : [item.base_demand];
  const [x, y] = isList(item.coordinates) ? item.coordinates : [];
  builder.details.setAll(builder.declareNode(required(item, 'name')), {
    kind,
    elevation: numberIn(item.elevation ?? item.base_head),
    is_source: kind !== 'junction',
    demand: demands.reduce<number>((sum, value) => sum + (numberIn(value) || 0), 0),
    x: numberIn(x),
    y: numberIn(y),
  });
}

function addLink(item: JsonObject, builder: GraphBuilder): number {
  const { links } = builder;
  const kind = idOf(item.link_type)?.toLowerCase() ?? 'pipe';
  const link = builder.link(
    builder.node(required(item, 'start_node_name')),
    builder.node(required(item, 'end_node_name')),
  );
  links.identify(link, idOf(item.name), kind);
  for (const name of ['length', 'diameter', 'roughness']) links.set(link, name, numberIn(item[name]));
  describeWaterLink(builder, link, kind, item.check_valve === true ? 'CV' : idOf(item.valve_type));
  const points = Array.isArray(item.vertices)
    ? item.vertices.flatMap((point) => [0, 1].map((axis) => numberIn(Object(point)[axis])))
    : [];
  if (points.every(Number.isFinite)) links.setShape(link, points);
  return link;
}
