/** A sleep that news can cut short. News that comes while nobody sleeps cuts the next one short. */
export class Alarm {
  private hasNews = false;
  private wakeSleeper: (() => void) | undefined;

  ring(): void {
    this.hasNews = true;
    this.wakeSleeper?.();
  }

  async sleep(milliseconds: number): Promise<void> {
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, this.hasNews ? 0 : milliseconds);
      this.wakeSleeper = () => (clearTimeout(timer), resolve());
    });
    this.hasNews = false;
  }
}
