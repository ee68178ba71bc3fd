import type { Contacts } from '../../damage/outbreak/contacts';
import type { Spending } from '../../damage/outbreak/spending';

/** Every finite cost is above 0 and fits the budget. A known case and a settled element cost Infinity. */
export interface OutbreakProblem {
  readonly goal: { readonly kind: 'outbreak' };
  readonly contacts: Contacts;
  readonly spending: Spending;
}
