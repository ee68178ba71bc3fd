import { InputError } from '../basics/errors';
import type { Answer, Parts } from '../formats/write/export-answer';
import type { DrawnFormat } from '../formats/write/export-formats';
import { XML_DECLARATION } from '../formats/write/xml-text';
import type { Markup } from '../svg/markup';
import { pictureOf } from '../svg/picture';
import { baselinesOf, componentChart, curveChart, robustnessChart, subjectOf } from './figures';
import type { Findings } from './findings';
import { reportOf } from './page';

type Writer = (findings: Findings, options: Pick<Answer, 'positions' | 'warn'>) => Parts | Promise<Parts>;

const svgFile = ({ source }: Markup): Parts => [XML_DECLARATION, source, '\n'];

const pictureWriter =
  (view: 'before' | 'after'): Writer =>
  async (findings, { positions, warn }) => {
    const { svg, share } = pictureOf(await subjectOf(findings, positions), view);
    if (share < 1) warn?.(`To keep the file small, about ${Math.ceil(100 * share)}% of the lines are drawn.`);
    return svgFile(svg);
  };

/** The exports that draw. */
export const DRAWN_WRITERS: Record<DrawnFormat, Writer> = {
  report: async (findings, { positions }) => [
    reportOf(findings, await subjectOf(findings, positions), await baselinesOf(findings)).source,
  ],
  after: pictureWriter('after'),
  before: pictureWriter('before'),
  async curve(findings) {
    const chart = robustnessChart(findings, await baselinesOf(findings)) ?? curveChart(findings);
    if (!chart) throw new InputError('there is no curve, because no search has run');
    return svgFile(chart);
  },
  sizes: (findings) => svgFile(componentChart(findings)),
};
