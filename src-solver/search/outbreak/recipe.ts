import type { Random } from '../../basics/random';

/** What differs between two coolings. No one choice is good on all networks. The first of each list is tried first. */
const CHOICES = {
  /** 1 goes on from the best answer so far, and 0 from a rule of thumb. */
  refines: [0, 1],
  /** The noise on the scores at the start, as a share of them. */
  startHeat: [0.2, 0.05, 0.1, 0.4],
  /** How often the scores are forgotten and learned anew. */
  turnovers: [25, 10, 60],
  /** A cooling starts with this many budgets, so that it can restore its way to cuts that no single removal hints at. */
  startOversize: [1, 1.3, 2, 4],
  /** It starts with this share of every chance. Where nearly all links are live, few elements are worth anything alone. */
  startChanceShare: [1, 0.7, 0.3],
  /** One round counts a worth up to this many prices. Near the epidemic threshold a freak sample can upset all scores. */
  mostPrices: [3, 2, 1e9],
  /** 1 takes the two-sided pass, where the problem has one. */
  isTwoSided: [1, 0],
} as const;

/** The chance that a choice is drawn anew. */
const MUTATION = 0.45;

export type Recipe = Readonly<Record<keyof typeof CHOICES, number>>;

const NAMES = Object.keys(CHOICES) as (keyof Recipe)[];

export const FIRST_RECIPE = recipeOf((name) => CHOICES[name][0]);

/** Keeps the cuts of a start. */
export const GENTLY = { startHeat: 0.05, startOversize: 1, startChanceShare: 1 } satisfies Partial<Recipe>;

export function varied(recipe: Recipe, random: Random): Recipe {
  return recipeOf((name) =>
    random.fraction() < MUTATION ? CHOICES[name][random.below(CHOICES[name].length)] : recipe[name],
  );
}

export function savedRecipe(recipe: Recipe): number[] {
  return NAMES.map((name) => recipe[name]);
}

/** A value that is no choice falls back to the first. */
export function loadedRecipe(saved: readonly number[] = []): Recipe {
  return recipeOf((name) => CHOICES[name].find((choice) => choice === saved[NAMES.indexOf(name)]) ?? CHOICES[name][0]);
}

function recipeOf(choose: (name: keyof Recipe) => number): Recipe {
  return Object.fromEntries(NAMES.map((name) => [name, choose(name)])) as Recipe;
}
