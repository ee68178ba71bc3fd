import { formatCount, formatNumber } from '../basics/format';
import { VERSION } from '../basics/version';
import { elementsOf } from '../damage/elements';
import { offerOf, rulesOf } from '../damage/list';
import { NEAR_SHARE } from '../damage/near-best';
import { GRAPH_FORMATS, type GraphFormat } from '../formats/types';
import { quotedWord } from '../question/words';
import { studyOf } from '../studies/list';
import type { BaselineCurve } from '../studies/rules-of-thumb';
import { markup, shortened, type Content, type Markup } from '../svg/markup';
import type { Subject } from '../svg/picture';
import { commandOf } from './command';
import { componentChart, curveChart, robustnessChart } from './figures';
import type { Findings } from './findings';
import { AFFECTED_ROWS, leadingView, openingOf, pictureFigure } from './opening';
import { describeBest } from './run-wording';
import { conditionsOf, searchOf } from './sentences';
import { STYLE } from './style';
import { areaTable, componentTable, plainTable, removedTable } from './tables';

/** The rest of the removed elements go to the end, so that they do not bury the other sections. */
const LEADING_ROWS = 25;
const MAX_REMOVED_ROWS = 500;
const COMPONENT_ROWS = 10;
const MAX_NOTE_LENGTH = 1000;

/** One page that loads nothing and runs nothing. */
export function reportOf(findings: Findings, subject: Subject, baselines: BaselineCurve[]): Markup {
  const { record, best, problem, run, assessment } = findings;
  const { info } = record;
  const { title } = offerOf(problem.goal.kind, problem.graph, problem.remove);
  const isTable = studyOf(info)?.isTable;
  const furtherTables = assessment.tables.filter(({ nodes, rows }) => !nodes || rows.length > AFFECTED_ROWS);
  const { words } = rulesOf(problem.goal);
  const counts = `${formatCount(info.graph.nodes, 'node')}, ${formatCount(info.graph.edges, 'edge')}`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} ${info.graph.name}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${title}</h1>
<p class="muted"><bdi>${info.graph.name}</bdi> · ${info.name !== info.graph.name && markup`<bdi>${info.name}</bdi> · `}${counts} · ${info.createdAt.slice(0, 10)}</p>
${openingOf(findings, subject)}
<hr>
${isTable && curveSection(findings)}
<h2>The question, and the exact figures</h2>
<p>${studyOf(info)?.question?.(problem) ?? words.question(problem)}</p>
<p>${describeBest(info, best, problem)}</p>
<p class="muted">${conditionsOf(problem)}</p>
${robustnessSection(findings, baselines)}
${removedSection(findings)}
${furtherTables.map((table) => markup`<h2>${table.title}</h2>\n<p class="muted">${table.note}</p>\n${plainTable(table)}\n`)}
${pictureFigure(subject, leadingView(findings) === 'after' ? 'before' : 'after')}
${assessment.nodeColumns.length === 0 && componentsSection(findings)}
${!isTable && curveSection(findings)}
${readingSection(findings)}
${commandSection(findings)}
${furtherSection(findings)}
<p class="muted">${run && `Run ${run.runId}, solved by Linchpin ${run.info.version}. `}Report by Linchpin ${VERSION}.</p>
</body>
</html>
`;
}

function robustnessSection(findings: Findings, baselines: BaselineCurve[]): Content {
  const { problem, curve, best } = findings;
  const share = problem.costs ? 'all costs' : `all ${elementsOf(problem).noun}s`;
  return (
    curve &&
    markup`<h2>How fast it falls apart</h2>
<p class="muted">The area adds up the ${problem.weights ? 'heaviest' : 'largest'} component's share of the graph after each removal, times that removal's share of ${share}, until the cap holds. Lower is better. The dashed curves remove by a rule of thumb instead, and may go on beyond the chart. Random failure is one draw.</p>
<figure>${robustnessChart(findings, baselines)}</figure>
${areaTable(problem, [{ ...curve, area: best.objective }, ...baselines])}`
  );
}

function removedSection(findings: Findings): Content {
  const { problem, removed, curve } = findings;
  const { noun } = elementsOf(problem);
  const { length: otherCount } = findings.record.alternatives;
  const others =
    otherCount > 0 &&
    ` In others is the share of the ${formatCount(otherCount, 'other answer')} within ${100 * NEAR_SHARE}% of this one that remove it too.`;
  const more = removed.length > LEADING_ROWS && ` These are the first ${LEADING_ROWS}; the list goes on at the end.`;
  const explanation = curve
    ? markup`In the order of removal, each with what remains after it.`
    : markup`Worth is ${rulesOf(problem.goal).words.worth(problem)}. Worths do not add up: ${noun}s that make one cut together each show all of it.${others}`;
  return (
    removed.length > 0 &&
    markup`<h2>${formatCount(removed.length, `removed ${noun}`)}</h2>
<p class="muted">${explanation}${more}</p>
${removedTable(findings, 0, LEADING_ROWS)}`
  );
}

function furtherSection(findings: Findings): Content {
  const unlisted = findings.removed.length - MAX_REMOVED_ROWS;
  return (
    findings.removed.length > LEADING_ROWS &&
    markup`<h2>Removed ${elementsOf(findings.problem).noun}s, continued</h2>
${removedTable(findings, LEADING_ROWS, MAX_REMOVED_ROWS)}
${unlisted > 0 && markup`<p>And ${formatNumber(unlisted)} more${!findings.curve && ', which are worth no more than these'}. The CSV export lists all.</p>`}`
  );
}

function componentsSection(findings: Findings): Content {
  const { sizes } = findings.components;
  const loneCount = sizes.filter((size) => size === 1).length;
  const notes = [
    loneCount > 0 && `${formatCount(loneCount, 'node')} ${loneCount === 1 ? 'is' : 'are'} left alone. `,
    sizes.length > COMPONENT_ROWS && `The table lists the first ${COMPONENT_ROWS}.`,
  ];
  return (
    sizes.length > 0 &&
    markup`<h2>${formatCount(sizes.length, 'remaining component')}</h2>
<p class="muted">${notes}</p>
${sizes.length > 1 && markup`<figure>${componentChart(findings)}</figure>`}
${componentTable(findings, COMPONENT_ROWS)}`
  );
}

function curveSection(findings: Findings): Content {
  const { run, problem } = findings;
  if (!run) return undefined;
  const { points, info } = run;
  const table = studyOf(info)?.table(problem, run, info.settings, MAX_REMOVED_ROWS);
  const chart = curveChart(findings);
  const hasBound = table ? info.settings.prove === true && points[0]?.baselines : run.boundTrace.length > 0;
  return markup`<h2>${table?.title ?? 'The search'}</h2>
<p class="muted">${searchOf(run, problem)}${points[0]?.baselines && ` The dashed curves remove by a rule of thumb instead.${rulesOf(problem.goal).harm ? '' : ' Lower is better.'}`}${hasBound && ' The optimum lies between the answer and the bound.'}</p>
${chart && markup`<figure>${chart}</figure>`}
${table && plainTable(table)}`;
}

function readingSection({ record: { info } }: Findings): Markup {
  const { origin, graph } = info;
  const counts = `${formatCount(graph.nodes, 'node')} and ${formatCount(graph.edges, 'edge')}`;
  const notes = origin?.warnings.map((warning) => markup`<li>${shortened(warning, MAX_NOTE_LENGTH)}</li>`) ?? [];
  const reading = origin
    ? markup`<p><bdi>${graph.name}</bdi> was read as ${GRAPH_FORMATS[origin.format as GraphFormat] ?? origin.format}, and gave ${counts}. ${shortened(origin.reading ?? '', MAX_NOTE_LENGTH)}</p>
${notes.length > 0 && markup`<ul>${notes}</ul>`}`
    : markup`<p>This run did not record how <bdi>${graph.name}</bdi> was read. It gave ${counts}.</p>`;
  return markup`<h2>How the file was read</h2>
${reading}
<p class="muted">The graph's fingerprint is ${graph.fingerprint}; <code>linchpin info --json</code> shows that of a file.</p>`;
}

function commandSection({ run, problem, isByHand }: Findings): Content {
  if (!run) return undefined;
  const { words, placeholders } = commandOf(run, problem.graph);
  const { iterations, seconds, threads, prove } = run.info.settings;
  const isExact =
    iterations !== undefined && seconds === undefined && threads === 1 && !prove && run.info.stoppedBy !== 'user';
  const notes = [
    'Run it in a folder that holds the files.',
    isByHand && ' It repeats the search, not the changes by hand.',
    !run.info.origin && ' Options for reading the file, if any were needed, are not known.',
    placeholders.length > 0 &&
      ` The run did not record the source of ${placeholders.join(', ')}: put a file in the place of each. The JSON export holds the values.`,
    isExact
      ? ' With one thread and a limit of iterations, the same version gives the same answer.'
      : ' The search depends on timing, so it may give another answer.',
  ];
  // A line may break between words, but not at a flag's hyphens.
  const command = words.map((word, place) => markup`${place > 0 && ' '}<span>${quotedWord(word)}</span>`);
  return markup`<h2>Repeat the run</h2>\n<pre>${command}</pre>\n<p class="muted">${notes}</p>`;
}
