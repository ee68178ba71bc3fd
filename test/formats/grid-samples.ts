/** Buses 1 to 4: a double line 1-2, a transformer 2-3, and one of three windings 2-3-4 whose second winding is out. */
export function rawCase(version: 32 | 33 | 34 | 35) {
  const isNew = version >= 34;
  const line = (from: number, to: number, circuit: string, rating: number, status: number) =>
    `${from},${to},'${circuit} ',0.01,0.1,0,${isNew ? `'A/B, line',${rating}${',0'.repeat(11)}` : `${rating},0,0`},0,0,0,0,${status},1,12.5`;
  const generator = (bus: number, status: number) =>
    `${bus},'1 ',30,0,9,-9,1,0,${version === 35 ? '0,' : ''}100,0,1,0,0,1,${status},100,80,0`;
  const sections = [
    ...(isNew ? [['GENERAL, THRSHZ=0.0001', 'RATING, 1, "RATE1 ", "RATING SET 1"']] : []),
    ["@! I,'NAME'", "1,'Åsh / O''Fir',220,3", "2 'Elm' 220 1", "3,'Yew',110,,", "4,'Oak',20,1", "5,'Gone',20,4"],
    ["3,'1 ',1,1,1,40,5,2,0,3,0", "3,'2 ',0,1,1,99,5", "4,'1 ',1,1,1,5,1"],
    ["3,'1 ',1,0,19"],
    [generator(1, 1), generator(2, 0)],
    [line(1, 2, '1', 250, 1), line(2, -1, '2', 0, 1), line(1, 3, '1', 9, 0), line(4, 5, '1', 9, 1)],
    ...(isNew ? [[`1,4,'1 ',0.0001,0${',0'.repeat(11)},0,1`]] : []),
    [
      ...["2,3,0,'1 ',2,2,1,0,0,2,'T',1", '0,0.1,200', '231,0,0,200', '110,0'],
      ...["2,3,4,'1 ',1,1,1,0,0,2,'T3',2", '0,0.3,100,0,0.5,100,0,0.4,100', '1,0,0,90', '1,0,0,60', '1,0,0,30'],
    ],
  ];
  const body = sections.map((lines, place) => `${lines.join('\n')}\n0 / END OF SECTION ${place + 1}\n`).join('');
  return `0, 100.00, ${version}, 0, 1, 50.00 / a case\nTitle\n\n${body}Q\n`;
}

export const PANDAPOWER_TABLES: Record<string, (string | number)[][]> = {
  bus: [
    ['', 'name', 'vn_kv', 'in_service'],
    [0, 'Åsh', 100, 1],
    [1, 'Elm', 100, 1],
    [2, 'Fir', 20, 1],
    [7, 'Yew', 20, 1],
    [9, 'Oak', 10, 1],
  ],
  load: [
    ['', 'bus', 'p_mw', 'scaling', 'in_service'],
    [0, 7, 10, 0.5, 1],
    [1, 7, 99, 1, 0],
  ],
  sgen: [
    ['', 'bus', 'p_mw'],
    [0, 2, 3],
  ],
  ext_grid: [
    ['', 'bus'],
    [0, 0],
  ],
  shunt: [
    ['', 'bus'],
    [0, 1],
  ],
  line: [
    ['', 'from_bus', 'to_bus', 'length_km', 'x_ohm_per_km', 'max_i_ka', 'parallel'],
    [0, 0, 1, 10, 0.4, 1, 2],
    [5, 2, 9, 1, 0.1, 1, 1],
  ],
  trafo: [
    ['', 'hv_bus', 'lv_bus', 'sn_mva', 'vn_hv_kv', 'vn_lv_kv', 'vk_percent', 'vkr_percent'],
    [0, 1, 2, 40, 110, 20, 10, 6],
  ],
  switch: [
    ['', 'bus', 'element', 'et', 'closed'],
    [0, 2, 7, 'b', 1],
    [1, 9, 5, 'l', 0],
    [2, 0, 7, 'b', 0],
    [3, 0, 0, 'l', 1],
  ],
};

const frames = Object.entries(PANDAPOWER_TABLES).map(([name, [header, ...rows]]) => {
  const frame = {
    columns: header.slice(1),
    index: rows.map(([index]) => index),
    data: rows.map((row) => row.slice(1)),
  };
  return [name, { _class: 'DataFrame', _object: JSON.stringify(frame), orient: 'split' }];
});
export const PANDAPOWER = JSON.stringify({ _class: 'pandapowerNet', _object: Object.fromEntries(frames) }, null, 1);

export const WNTR = JSON.stringify(
  {
    version: 'wntr-1.3',
    nodes: [
      {
        name: 'Åsh',
        node_type: 'Junction',
        coordinates: [1, 2],
        demand_timeseries_list: [{ base_val: 0.5 }, { base_val: 0.25 }],
      },
      { name: 'J', node_type: 'Junction' },
      { name: 'R', node_type: 'Reservoir', base_head: 9 },
    ],
    links: [
      {
        name: 'P',
        link_type: 'Pipe',
        start_node_name: 'J',
        end_node_name: 'Åsh',
        length: 30,
        vertices: [[5, 6]],
        initial_status: 'Closed',
      },
      { name: 'U', link_type: 'Pump', start_node_name: 'R', end_node_name: 'J' },
    ],
  },
  null,
  1,
);
