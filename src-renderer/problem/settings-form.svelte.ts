import type { Offer } from '../../src-solver/damage/offer';
import { DEFAULT_SECONDS, parseSetting, SETTINGS, type Settings } from '../../src-solver/engine/settings';
import { STUDIES, type StudyKind } from '../../src-solver/studies/list';

const FIRST_SECONDS = '10s';
/** From this time on, and with a thread to spare, a bound is worth what it takes from the search. */
const PROVING_SECONDS = 60;

/** The search's settings as the user types them. */
export class SettingsForm {
  typed = $state<Partial<Record<keyof Settings, string>>>({ seconds: FIRST_SECONDS, algorithm: 'auto' });
  /** Absent until the user sets the switch, which till then follows the time and the threads. */
  proveChoice = $state<boolean>();
  readonly proves = $derived.by(() => this.canProve() && (this.proveChoice ?? this.provesByDefault()));

  constructor(
    readonly usualThreads: number,
    private readonly asked: { damage: { whyNoBound?: string }; offer: Offer; askedStudy: StudyKind },
  ) {}

  canProve(): boolean {
    const { damage, offer, askedStudy } = this.asked;
    return !damage.whyNoBound && !offer.hasNoProof && !STUDIES[askedStudy].needsNoSearch;
  }

  /** The form has the time of all of a study's solves. */
  fill(settings: Settings, solveCount: number): void {
    if (STUDIES[this.asked.askedStudy].needsNoSearch) return;
    const seconds = settings.seconds === undefined ? '' : `${Number((settings.seconds * solveCount).toFixed(1))}s`;
    const texts = Object.entries(settings).map(([name, value]) => [name, String(value ?? '')]);
    this.typed = { ...Object.fromEntries(texts), seconds };
    const { prove = false } = settings;
    this.proveChoice = !this.canProve() || prove === this.provesByDefault() ? undefined : prove;
  }

  /** Whether a setting has a field to type in. */
  offers(name: keyof Settings): boolean {
    if (name === 'gap') return this.canProve() && this.proveChoice !== false;
    return name !== 'prove' && [undefined, this.typed.algorithm].includes(SETTINGS[name].only);
  }

  /** Throws an error that says which entry is wrong. */
  values({ needsNoSearch, provesByDefault }: (typeof STUDIES)[StudyKind], solveCount: number): Partial<Settings> {
    if (needsNoSearch) return {};
    const entries = (Object.entries(this.typed) as [keyof Settings, string | undefined][]).flatMap(([name, text]) =>
      text?.trim() && this.offers(name) ? [[name, parseSetting(name, text)]] : [],
    );
    const settings: Partial<Settings> = Object.fromEntries(entries);
    const prove = this.proves || (provesByDefault ? false : undefined);
    return { ...settings, seconds: settings.seconds && settings.seconds / solveCount, prove };
  }

  private provesByDefault(): boolean {
    if (STUDIES[this.asked.askedStudy].provesByDefault) return true;
    const seconds = this.numberIn('seconds') ?? (this.numberIn('iterations') === undefined ? DEFAULT_SECONDS : 0);
    const threads = this.numberIn('threads') ?? this.usualThreads;
    return this.numberIn('gap') !== undefined || (seconds >= PROVING_SECONDS && threads >= 2);
  }

  /** Undefined for an empty field, and NaN for one that is wrong or half typed. */
  private numberIn(name: keyof Settings): number | undefined {
    const text = this.typed[name]?.trim();
    try {
      return text ? Number(parseSetting(name, text)) : undefined;
    } catch {
      return NaN;
    }
  }
}
