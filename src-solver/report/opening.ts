import { formatCount, formatNumber } from '../basics/format';
import { elementsOf } from '../damage/elements';
import { offerOf, rulesOf } from '../damage/list';
import { countPlaced, ifMostlyPlaced } from '../layout/positions';
import { studyOf } from '../studies/list';
import { markup, shortened, type Content, type Markup } from '../svg/markup';
import { pictureOf, type Subject, type View } from '../svg/picture';
import type { Findings } from './findings';
import { headlineOfBest, notesOf } from './run-wording';
import { boundOf } from './sentences';
import { componentTable, plainTable } from './tables';

/** Few enough that the finding, these and the picture share the first page. */
export const AFFECTED_ROWS = 5;
const MAX_NAMED = 10;
const MAX_NAME_LENGTH = 60;

/** A study that has judged every element is best seen whole. */
export function leadingView({ record }: Findings): View {
  return record.info.study && record.singles ? 'before' : 'after';
}

/** What a reader needs who reads no further: the finding, who is affected, the picture, and what is left out. */
export function openingOf(findings: Findings, subject: Subject): Markup {
  const { record, best, problem, assessment, removed, hardened } = findings;
  const { info } = record;
  const offer = offerOf(problem.goal.kind, problem.graph, problem.remove);
  const study = studyOf(info);
  const { finding, verdict } = study?.brief?.(problem, record, offer) ?? {};
  const headline = headlineOfBest(info, best, problem);
  const named = (title: string, elements: number[]): Content => {
    const names = elements
      .slice(0, MAX_NAMED)
      .map((element) => shortened(elementsOf(problem).label(element), MAX_NAME_LENGTH));
    const more = elements.length > MAX_NAMED && `, and ${formatNumber(elements.length - MAX_NAMED)} more`;
    const list = names.map((name, place) => markup`${place > 0 && ', '}<bdi>${name}</bdi>`);
    return names.length > 0 && markup`<p><b>${title}:</b> ${list}${more}.</p>\n`;
  };
  const remarks = [...assessment.sentences, ...notesOf(info, assessment)];
  return markup`<div class="answer">
<p class="finding">${finding ?? headline}</p>
${named('Hardened', hardened)}${finding && markup`<p>${hardened.length > 0 ? 'The worst that remains' : 'The first of the table'}: ${headline}</p>\n`}${named(offer.isRemedy ? 'Chosen' : 'Removed', removed)}${remarks.map((remark) => markup`<p>${remark}</p>`)}
<p>${study?.isTable ? verdict : boundOf(findings)}</p>
</div>
${affectedOf(findings)}
${pictureFigure(subject, leadingView(findings))}
<h2>What this leaves out</h2>
<p>${rulesOf(problem.goal).words.leavesOut(problem)}</p>`;
}

function affectedOf(findings: Findings): Content {
  const { assessment, components, problem, removed } = findings;
  const tables = assessment.tables.filter(({ nodes, rows }) => nodes && rows.length > 0);
  const shown = tables.map((table) => {
    const first =
      table.rows.length > AFFECTED_ROWS &&
      ` These are the first ${AFFECTED_ROWS} of ${formatNumber(table.rows.length)}.`;
    return markup`<p class="muted"><b>${table.title}.</b> ${table.note}${first}</p>\n${plainTable({ ...table, rows: table.rows.slice(0, AFFECTED_ROWS) })}\n`;
  });
  const count = components.sizes.length;
  const parts =
    assessment.nodeColumns.length === 0 &&
    removed.length > 0 &&
    count > 1 &&
    markup`<p class="muted">The network is left in ${formatCount(count, 'part')}.${count > AFFECTED_ROWS && ` These are the ${problem.weights ? 'heaviest' : 'largest'}.`}</p>\n${componentTable(findings, AFFECTED_ROWS)}`;
  return (parts || shown.length > 0) && markup`<h2>Who is affected</h2>\n${parts || shown}`;
}

export function pictureFigure(subject: Subject, view: View): Markup {
  const { graph } = subject.scope;
  const coordinates = ifMostlyPlaced(graph.positions);
  const unplaced = coordinates ? graph.nodeCount - countPlaced(coordinates) : 0;
  const { svg, share } = pictureOf(subject, view);
  const caption = [
    view === 'before' ? 'The whole network.' : 'What remains.',
    view === 'after' && !subject.classes.after.nodes && ' Colours repeat, and lone nodes are grey.',
    !coordinates && ' Positions follow from the edges alone, and are no map.',
    unplaced > 0 && ` The position of ${formatCount(unplaced, 'node')} is a guess.`,
    subject.figure.outlines && ' Coasts and borders: Natural Earth.',
    share < 1 && ` To keep the page small, about ${Math.ceil(100 * share)}% of the lines are drawn.`,
  ];
  return markup`<figure class="picture"><figcaption><b>${view === 'before' ? 'Before' : 'After'}.</b> ${caption}</figcaption>${svg}</figure>`;
}
