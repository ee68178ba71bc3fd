import { z } from 'zod';
import { InputError } from '../basics/errors';
import { edgeSetFor, rolesFor, type Scope } from '../damage/elements';
import { TERMS, type TermName, type Terms } from '../damage/terms';
import { EdgeFinder } from '../formats/columns/finders';
import { goalSchema, questionSchema, termsSchema } from '../runs/derived-schemas';

const ids = z.array(z.string()).optional();
const pairs = z.array(z.array(z.string())).optional();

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
export function claimedTerms({ problem }: Claims, scope: Scope): Terms {
  const { remove } = scope;
  if (!problem) return {};
  const finder = new EdgeFinder(edgeSetFor(scope));
  const found = (nodes?: string[], edges?: string[][]): number[] | undefined =>
    edges?.flatMap((key) => finder.find(key)) ?? nodes?.map((id) => finder.nodes.find(id));
  const plain = (Object.keys(TERMS) as TermName[]).flatMap((name) => {
    if (TERMS[name] === 'nodes') return [[name, found(parsed(ids, problem[name], 'problem', name))]];
    return TERMS[name] === 'amounts' ? [[name, problem[name]]] : [];
  });
  return {
    ...parsed(termsSchema, Object.fromEntries(plain), 'problem'),
    ...rolesFor(remove, found(problem.protected, problem.protectedEdges), found(problem.forced, problem.forcedEdges)),
  };
}
