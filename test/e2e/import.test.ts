import { geopackageOf, pbfOf } from '../formats/map-samples';
import { strToU8, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { workbookOf } from '../formats/samples';
import { commandLine, scratchFile, scratchFolder } from '../support/cli';
import { expectAccessible, launch } from './support';

const LINKS = 'from,to\n1,2\n2,3\n';
const PLACES = 'id,name,x,y\n1,Ash,0,0\n2,Elm,1,1\n3,Fir,2,0\n9,Yew,5,5\n';

it('opens a folder and a zip, finds them again among the recent files, and asks for a sheet', async () => {
  const app = await launch();
  const { page } = app;
  const folder = scratchFolder();
  scratchFile('links.csv', LINKS, folder);
  scratchFile('nodes.csv', PLACES, folder);
  await app.willChoose(folder);
  await app.button('Open a folder…').click();
  await app.unfold('note');
  await page.getByText('"nodes.csv" describes 3 nodes').waitFor();

  await app.open(scratchFile('one.zip', zipSync({ 'graph.csv': strToU8(`${LINKS}3,4\n`) })));
  await page.getByText('4 nodes, 3 edges').waitFor();
  await app.menu('close');
  await app.button(folder).click();
  await page.getByText('3 nodes, 2 edges').waitFor();

  const [header, edge] = [
    ['from', 'to'],
    ['a', 'b'],
  ];
  await app.open(
    scratchFile('years.xlsx', workbookOf({ Spring: [header, edge], Autumn: [header, edge, ['b', 'c'], ['d', 'e']] })),
  );
  await page.getByRole('alert').getByText('may each hold the edges').waitFor();
  await page.getByLabel('Sheet').selectOption('Autumn');
  await page.getByRole('cell', { name: 'e', exact: true }).waitFor();
  await app.button('Read again').click();
  await page.getByText('5 nodes, 3 edges').waitFor();
});

it('joins a table of nodes, and asks what a file of costs leaves open', async () => {
  const app = await launch({ args: [scratchFile('roads.csv', LINKS)] });
  const { page } = app;
  await app.unfold('Read as');
  await app.button('Change how it is read').click();
  await app.willChoose(scratchFile('places.csv', PLACES));
  await app.button('Choose…').click();
  await page.getByText('Table of nodes: places.csv').waitFor();
  await expectAccessible(page);
  await app.button('Read again').click();
  await app.unfold('note');
  await page.getByText('Left out 1 row of "places.csv" that the graph has no node for: "9".').waitFor();

  await app.open(scratchFile('towns.csv', 'id,name\n1,Alder\n2,Beech\n3,Cedar\n'));
  await page.getByText('towns.csv is a table of nodes').waitFor();
  await app.button('Add to roads.csv').click();
  await page.getByText('"towns.csv" describes 3 nodes').waitFor({ state: 'attached' });

  await page.getByText('Constraints').click();
  await app.willChoose(scratchFile('costs.csv', 'id;repair;guard\n1;7;1.200\n2;7;2.500\n3;7;950\n'));
  await page.getByLabel('Removal costs').selectOption('file');
  await app.button(/^guard/).click();
  await app.button('1.200 is 1200').waitFor();
  await expectAccessible(page);
  await app.button('1.200 is 1200').click();
  await page.getByLabel('Budget (cost)').waitFor();
  await app.solve(2500, '0.3');
  await app.status('finished');
  expect(commandLine(app.home).json('show', 'latest')).toMatchObject({
    objective: 0,
    problem: { costs: [1200, 2500, 950] },
  });
});

it('opens the formats whose libraries are loaded only then', async () => {
  const app = await launch({ args: [scratchFile('town.osm.pbf', pbfOf(5))] });
  await app.page.getByText('5 nodes, 4 edges').waitFor();
  const pipes = await geopackageOf({
    pipes: [
      ['P1', [0, 0], [90, 0]],
      ['P2', [40, 0], [40, 50]],
    ],
  });
  await app.open(scratchFile('pipes.gpkg', pipes));
  await app.page.getByText('4 nodes, 2 edges').waitFor();
  await app.page.getByText('Some lines are met by others').waitFor();
  await app.page.getByLabel('Budget (').fill('2');
  await app.button('Apply').click();
  await app.page.getByText('4 nodes, 3 edges').waitFor();
  expect(await app.page.getByLabel('Budget (').inputValue()).toBe('2');
});
