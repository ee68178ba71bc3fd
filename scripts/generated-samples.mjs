// Two made-up networks, for the questions that no data package has a sample of. The same seed gives the same files.

/** Park and Miller's generator: numbers from 0 to 1. */
function randomFrom(seed) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

const [COLUMNS, ROWS, BLOCK_METRES] = [38, 28, 110];
const MAIN_EVERY = 6;

/** An EPANET model of a town whose districts a river and a railway part, so that few pipes join them. */
export function waterTown() {
  const random = randomFrom(20_250);
  const idAt = (column, row) => `J${row * COLUMNS + column}`;
  const districtAt = (column, row) => Number(column > 22 + 3 * Math.sin(row / 4)) + 2 * Number(row > 10 + column / 5);
  const junctions = new Map();
  for (let row = 0; row < ROWS; row++) {
    for (let column = 0; column < COLUMNS; column++) {
      const [across, up] = [(2 * column) / COLUMNS - 1, (2 * row) / ROWS - 1];
      const fromMiddle = Math.hypot(across, up) + 0.12 * Math.sin(5 * Math.atan2(up, across));
      if (fromMiddle > 0.98) continue;
      const district = districtAt(column, row);
      const x = column + 0.9 * Math.sin(row / 5) + 0.4 * random() + 0.9 * (district % 2);
      const y = row + 0.9 * Math.sin(column / 6) + 0.4 * random() + 0.9 * (district >> 1);
      const demand = (0.05 + 0.5 * random()) * (1.2 - fromMiddle) * (random() < 0.01 ? 15 : 1);
      junctions.set(idAt(column, row), {
        column,
        row,
        district,
        fromMiddle,
        demand,
        x: BLOCK_METRES * x,
        y: BLOCK_METRES * y,
      });
    }
  }

  const streets = [];
  for (const [from, { column, row, district, fromMiddle }] of junctions) {
    for (const [to, isMain] of [
      [idAt(column + 1, row), row % MAIN_EVERY === 2],
      [idAt(column, row + 1), column % MAIN_EVERY === 2],
    ]) {
      const isCrossing = junctions.get(to)?.district !== district;
      if (!junctions.has(to) || (isCrossing && !(isMain && fromMiddle < 0.5))) continue;
      streets.push({
        from,
        to,
        isMain,
        isLoop: isMain || random() > 0.25 + 0.6 * fromMiddle,
        order: isMain ? 0 : random(),
      });
    }
  }
  // A spanning tree serves everybody, and the loops come on top.
  const rootOf = new Map();
  const find = (id) => (rootOf.has(id) ? find(rootOf.get(id)) : id);
  const pipes = streets
    .sort((first, second) => first.order - second.order)
    .filter(({ from, to, isLoop }) => (find(from) !== find(to) && rootOf.set(find(from), find(to))) || isLoop);
  for (const id of junctions.keys()) if (find(id) !== find(idAt(20, 14))) junctions.delete(id);

  const sources = [
    { id: 'Waterworks', x: 0.5, y: 10.5, feeds: [idAt(4, 8), idAt(3, 14), idAt(4, 10), idAt(5, 8)] },
    { id: 'North-Tower', x: 13, y: 28.5, feeds: [idAt(14, 20), idAt(14, 22), idAt(20, 22)] },
    { id: 'Hill-Tank', x: 37, y: 7, feeds: [idAt(32, 8), idAt(32, 14)] },
  ].map((source) => ({ ...source, x: BLOCK_METRES * source.x, y: BLOCK_METRES * source.y }));
  const places = new Map([...junctions, ...sources.map((source) => [source.id, source])]);
  const links = [
    ...pipes.filter(({ from }) => junctions.has(from)),
    ...sources.flatMap(({ id, feeds }) => feeds.map((to) => ({ from: id, to, isTrunk: true }))),
  ].map((link, place) => ({ ...link, id: `P${place + 1}`, ends: [places.get(link.from), places.get(link.to)] }));
  const lengthOf = ({ ends: [one, other] }) => Math.round(Math.hypot(one.x - other.x, one.y - other.y));
  const diameterOf = ({ isTrunk, isMain }) => (isTrunk ? 450 : isMain ? 300 : random() < 0.4 ? 150 : 100);
  const sections = {
    TITLE: ['A made-up town, generated as a sample for Linchpin. It is no model of a real network.'],
    OPTIONS: ['Units LPS'],
    JUNCTIONS: Array.from(junctions, ([id, { row, demand }]) => `${id} ${20 + row} ${demand.toFixed(2)}`),
    RESERVOIRS: [`${sources[0].id} 90`],
    TANKS: sources.slice(1).map(({ id }) => `${id} 80 5 0 10 15 0`),
    PIPES: links.map((link) => `${link.id} ${link.from} ${link.to} ${lengthOf(link)} ${diameterOf(link)} 120`),
    COORDINATES: Array.from(places, ([id, { x, y }]) => `${id} ${Math.round(x)} ${Math.round(y)}`),
  };
  return Object.entries(sections)
    .map(([name, lines]) => `[${name}]\n${lines.join('\n')}\n`)
    .join('\n');
}

const [GRADES, PUPILS] = [4, 22];

/** A row for each meeting in a school: most within a class, some in the yard, and some among the teachers. */
export function schoolContacts() {
  const random = randomFrom(1906);
  const classes = Array.from({ length: 2 * GRADES }, (_, place) => `${1 + (place >> 1)}${'AB'[place % 2]}`);
  const pupilsOf = classes.map((name) => Array.from({ length: PUPILS }, (_, seat) => `${name}-${seat + 1}`));
  const teachers = classes.map((name) => `Teacher ${name}`);
  /** The first of a list are the more sociable. */
  const anyOf = (people) => people[Math.floor(people.length * random() ** 1.8)];
  const rows = [];
  const meet = (count, one, other) => {
    for (let pair = 0; pair < count; pair++) {
      const people = [one(), other()];
      const meetings = people[0] === people[1] ? 0 : Math.ceil(1 + 12 * random() ** 3);
      for (let meeting = 0; meeting < meetings; meeting++) rows.push(people.join());
    }
  };
  pupilsOf.forEach((pupils, place) => {
    const pupil = () => anyOf(pupils);
    meet(85, pupil, pupil);
    meet(12, () => teachers[place], pupil);
    meet(6, pupil, () => anyOf(pupilsOf[place ^ 1]));
    meet(3, pupil, () => anyOf(pupilsOf[Math.floor(random() * classes.length)]));
    meet(
      3,
      () => teachers[place],
      () => anyOf(teachers),
    );
  });
  return `source,target\n${rows.join('\n')}\n`;
}
