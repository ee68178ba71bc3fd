import { expect, it } from 'vitest';
import { withoutFlags } from '../../src-renderer/import/advice';

it.each([
  ['Read the sheet "A"; choose another with --sheet.', 'Read the sheet "A".'],
  ['a.csv is unclear; choose --format csv or metis', 'a.csv is unclear.'],
  ['Kept 2 links; --where kv>0.5 drops them. One is a pump.', 'Kept 2 links. One is a pump.'],
  ['3 lines meet no other. If they should, name their ids with --source.', '3 lines meet no other.'],
  ['It has "a", "b", …; name two with --source and --target-column', 'It has "a", "b", …'],
  ['Node "a--b" is unknown; check the list', 'Node "a--b" is unknown; check the list'],
])('the window says %j without flags', (message, shown) => {
  expect(withoutFlags(message)).toBe(shown);
});
