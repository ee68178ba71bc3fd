import { edgeSetFor } from '../damage/elements';
import type { Problem } from '../damage/problem';
import { classesOf, type Classes } from '../layout/classes';
import type { RunRecord } from '../runs/schema';
import { studyOf } from '../studies/list';

/** What a study has found of each element, for the picture. What is hardened has a symbol instead. */
export function studyClasses(record: RunRecord, problem: Problem): { nodes?: Classes; links?: Classes } | undefined {
  const column = studyOf(record.info)?.elementColumn?.(problem, record);
  if (!column?.values.length || record.points.some(({ hardened }) => hardened)) return undefined;
  const classes = classesOf(column);
  if (problem.remove !== 'edges') return { nodes: classes };
  const classOf = Uint8Array.from(edgeSetFor(problem).elementOfLink, (element) => classes.classOf[element]);
  return { links: { ...classes, classOf } };
}
