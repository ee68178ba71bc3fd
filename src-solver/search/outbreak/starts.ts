import { byChances, byDegree, byExposure, byMostContact } from '../../damage/outbreak/rules-of-thumb';
import type { OutbreakProblem } from './problem';

/** What stands in for an answer while there is no other. */
export function firstStart({ contacts, spending }: OutbreakProblem): Int32Array {
  return byChances(contacts, spending);
}

/** The other rules of thumb that suit the problem. */
export function* furtherStarts({ contacts, spending }: OutbreakProblem): Generator<Int32Array> {
  yield byDegree(contacts, spending);
  if (contacts.cases) yield byExposure(contacts, spending);
  else if (contacts.isDirected)
    yield byMostContact(contacts, spending, contacts.chances, (incoming, outgoing) => (1 + incoming) * (1 + outgoing));
}
