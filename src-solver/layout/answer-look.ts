import { edgeSetFor, type Scope } from '../damage/elements';
import { DAMAGES, type GoalKind } from '../damage/list';
import type { NodeColumn } from '../damage/rules';
import { classesOf, type Classes } from './classes';
import { landmarksOf, type Landmarks } from './symbols';

/** The nodes as the damage colours them in this view. Nothing if it leaves them plain, or its columns are not there yet. */
export function answerClasses(
  kind: GoalKind,
  columns: readonly NodeColumn[],
  view: 'before' | 'after',
): Classes | undefined {
  const { colouring } = DAMAGES[kind];
  const [shown, other] = [view, view === 'after' ? 'before' : 'after'].map((each) =>
    columns.find(({ name }) => name === colouring?.[each as typeof view]),
  );
  return shown && classesOf({ ...shown, tones: colouring?.tones, isShare: colouring?.isShare }, other ?? shown);
}

/** Those of the file, the nodes that a problem names, such as its known cases, and what is hardened. */
export function landmarksFor(scope: Scope, kind: GoalKind, hardened: readonly number[] = []): Landmarks[] {
  const { inputs, options } = DAMAGES[kind];
  const ofFile = landmarksOf(scope.graph);
  const sources = new Set(ofFile.flatMap(({ nodes }) => nodes));
  const named = Object.entries(inputs).flatMap(([name, input]): Landmarks[] => {
    const nodes = input === 'nodes' ? Array.from(Reflect.get(scope, name) ?? ([] as number[]), Number) : [];
    const areThoseOfFile = nodes.length === sources.size && nodes.every((node) => sources.has(node));
    if (nodes.length === 0 || areThoseOfFile || !(name in options)) return [];
    return [{ label: options[name].label.toLowerCase(), glyph: 'star', ink: 'text', nodes, links: [] }];
  });
  const members =
    scope.remove === 'edges'
      ? { nodes: [], links: hardened.map((element) => edgeSetFor(scope).linksIn(element)) }
      : { nodes: hardened, links: [] };
  const shields: Landmarks = { label: 'hardened', glyph: 'shield', ink: 'safe', ...members };
  return [...ofFile, ...named, ...(hardened.length > 0 ? [shields] : [])];
}
