import { z } from 'zod';
import { InputError } from '../basics/errors';
import { rolesFor, type Scope } from '../damage/elements';
import { TERMS, type TermName, type Terms } from '../damage/terms';
import { EdgeFinder } from '../formats/columns/edge-finder';
import { goalSchema, questionSchema, termsSchema } from '../runs/derived-schemas';

const ids = z.array(z.string()).optional();
const pairs = z.array(z.tuple([z.string(), z.string()])).optional();

const claimsSchema = z.object({
  objective: z.number().optional(),
  graph: z.object({ fingerprint: z.string().optional() }).optional().catch(undefined),
  question: questionSchema.optional().catch(undefined),
  problem: z
    .looseObject({ goal: goalSchema, protected: ids, forced: ids, protectedEdges: pairs, forcedEdges: pairs })
    .optional(),
});

/** What a JSON export says about itself. */
export type Claims = z.infer<typeof claimsSchema>;

function parsed<Data>(schema: z.ZodType<Data>, content: unknown, ...path: string[]): Data {
  const { data, error } = schema.safeParse(content);
  if (error) throw new InputError(`"${[...path, ...error.issues[0].path].join('.')}" is not as an export has it`);
  return data;
}

export function claimsOf(document: unknown): Claims {
  return parsed(claimsSchema, document ?? {});
}

/** The export's terms on this graph. It names nodes and edges, and so holds for any order of them. */
export function claimedTerms({ problem }: Claims, { graph, remove }: Scope): Terms {
  if (!problem) return {};
  const finder = new EdgeFinder(graph);
  const found = (nodes?: string[], edges?: [string, string][]): number[] | undefined =>
    edges?.map((ends) => finder.byEnds(...ends)) ?? nodes?.map((id) => finder.nodes.find(id));
  const plain = (Object.keys(TERMS) as TermName[]).flatMap((name) => {
    if (TERMS[name] === 'nodes') return [[name, found(parsed(ids, problem[name], 'problem', name))]];
    return TERMS[name] === 'amounts' || TERMS[name] === 'switch' ? [[name, problem[name]]] : [];
  });
  return {
    ...parsed(termsSchema, Object.fromEntries(plain), 'problem'),
    ...rolesFor(remove, found(problem.protected, problem.protectedEdges), found(problem.forced, problem.forcedEdges)),
  };
}
