import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { scratchFolder } from './cli';

export interface Runtime {
  binary: string;
  args: string[];
  isFallback?: boolean;
}

/** Set by `npm test`, which also builds the app and provides a display. */
export const runtime: Runtime | undefined = process.env.LINCHPIN_RUNTIME
  ? JSON.parse(process.env.LINCHPIN_RUNTIME)
  : undefined;

/** The real app in real Electron. Only the native dialogs are answered from here. */
export class RunningApp {
  readonly errors: string[] = [];

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly home: string,
  ) {
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  static async launch({ home = scratchFolder(), args = [] as string[], using = runtime! } = {}) {
    const env = { ...process.env, LINCHPIN_HOME: home } as Record<string, string>;
    const electron = await _electron.launch({
      executablePath: using.binary,
      args: [...using.args, ...args],
      env,
      colorScheme: null,
    });
    // Run through tsx, the functions that are sent to the app call this helper.
    await electron.evaluate('globalThis.__name = (target) => target');
    const app = new RunningApp(electron, await electron.firstWindow(), home);
    await app.page.getByRole('navigation').waitFor();
    return app;
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: true });
  }

  resize(width: number, height: number) {
    return this.electron.evaluate(
      ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0].setContentSize(size[0], size[1]),
      [width, height],
    );
  }

  menu(id: string) {
    return this.electron.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
  }

  willChoose(...filePaths: string[]) {
    return this.electron.evaluate(
      ({ dialog }, filePaths) => void Object.assign(dialog, { showOpenDialog: () => ({ filePaths }) }),
      filePaths,
    );
  }

  willAnswer(response: number) {
    return this.electron.evaluate(
      ({ dialog }, response) => void Object.assign(dialog, { showMessageBox: () => ({ response }) }),
      response,
    );
  }

  async open(file: string) {
    await this.willChoose(file);
    await this.menu('open');
  }

  async saveAs(filePath: string, click: () => Promise<unknown>) {
    await this.electron.evaluate(
      ({ dialog }, filePath) => void Object.assign(dialog, { showSaveDialog: () => ({ filePath }) }),
      filePath,
    );
    await click();
    await this.page.getByText(`Saved ${filePath}`).waitFor();
    await this.button('Dismiss').last().click();
  }

  async exportAs(title: RegExp, file: string) {
    await this.button('Export…').click();
    await this.saveAs(file, () => this.button(title).click());
  }

  /** A question or a study, by its title. */
  choose(name: string | RegExp) {
    return this.page.getByRole('radio', { name }).check();
  }

  async unfold(title: string) {
    const fold = this.page.locator('details', { has: this.page.locator('summary', { hasText: title }) });
    if ((await fold.getAttribute('open')) === null) await fold.locator('summary').click();
  }

  async find(name: string) {
    await this.page.getByLabel('Find a node').fill(name);
    await this.page.keyboard.press('Enter');
  }

  async solve(budget: number, time: string, button = 'Solve') {
    await this.page.getByLabel('Budget (').fill(String(budget));
    await this.page.getByLabel('Time', { exact: true }).fill(time);
    await this.button(button).click();
  }

  /** Without a time limit, so that a tiny graph gets its optimum however slow the machine. */
  async solveByIterations(budget: number) {
    await this.unfold('Search settings');
    await this.page.getByLabel('Iterations').fill('20');
    await this.solve(budget, '');
  }

  status(word: string) {
    return this.page.getByTestId('status').getByText(word, { exact: true }).waitFor({ timeout: 90_000 });
  }

  async objective() {
    const judged = this.page.locator('[data-testid=finding][aria-busy=false]');
    return Number(await judged.getByTestId('objective').getAttribute('data-value'));
  }

  solverPid() {
    return this.electron.evaluate(
      ({ app }) => app.getAppMetrics().find((each) => [each.name, each.serviceName].includes('Linchpin solver'))?.pid,
    );
  }

  async close() {
    await this.willAnswer(0);
    await this.electron.close();
  }
}
