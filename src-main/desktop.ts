import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { app, dialog, Notification, powerSaveBlocker, type BrowserWindow } from 'electron';
import { EVENT_CHANNEL } from './ipc/channels';
import type { AppEvent } from './ipc/contract';
import { preferences } from './preferences';

const GRAPH_EXTENSIONS =
  'txt csv tsv xlsx edges edgelist adjlist graph metis col gr dimacs mtx net paj gml graphml gexf sif json gz zip dat m inp tntp osm pbf geojson gpkg shp raw cx cx2 xgmml dl dot gv'.split(
    ' ',
  );

/** The window and the system around it: dialogs, the task bar, notifications and sleep. */
export class Desktop {
  private blocker: number | undefined;
  private lastChoice: { file: string; newestRecent?: string } | undefined;
  private isPageLoaded = false;

  constructor(readonly window: BrowserWindow) {
    window.webContents.once('did-finish-load', () => (this.isPageLoaded = true));
  }

  send(event: AppEvent): void {
    if (!this.window.isDestroyed() && !this.window.webContents.isCrashed())
      this.window.webContents.send(EVENT_CHANNEL, event);
  }

  tell(tone: 'info' | 'warning' | 'error', text: string): void {
    const send = (): void => this.send({ type: 'notice', tone, text });
    // A page that is still loading would not hear it.
    if (this.isPageLoaded) send();
    else this.window.webContents.once('did-finish-load', send);
  }

  async chooseFiles(title: string, many = false): Promise<string[]> {
    const filters = [
      { name: 'All files', extensions: ['*'] },
      { name: 'Graphs and tables', extensions: GRAPH_EXTENSIONS },
    ];
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.startFolder(),
      filters,
      properties: many ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (!canceled) this.remember(filePaths[0]);
    return canceled ? [] : filePaths;
  }

  /** Only macOS can offer files and folders in one dialog. */
  async chooseFolder(title: string): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      defaultPath: this.startFolder(),
      properties: ['openDirectory'],
    });
    return canceled ? undefined : filePaths[0];
  }

  /** Asks where to save, has it written, and says so. */
  async saveAs(name: string, extension: string, write: (file: string) => Promise<unknown>): Promise<void> {
    const defaultPath = join(this.startFolder(), `${name.replace(/[\\/:*?"<>|]/g, '_')}.${extension}`);
    const filters = [{ name: extension.toUpperCase(), extensions: [extension] }];
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, { defaultPath, filters });
    if (canceled || !filePath) return;
    this.remember(filePath);
    await write(filePath);
    this.tell('info', `Saved ${filePath}`);
  }

  /** Left alone, Electron opens every dialog in Downloads. This is where the user last chose or opened a file. */
  private startFolder(): string {
    const { recents } = preferences.value;
    const chosen = this.lastChoice?.newestRecent === recents[0] ? this.lastChoice?.file : undefined;
    const folders = [chosen, ...recents].flatMap((file) => (file ? [dirname(file)] : []));
    return folders.find((folder) => existsSync(folder)) ?? app.getPath('home');
  }

  private remember(file: string | undefined): void {
    if (file) this.lastChoice = { file, newestRecent: preferences.value.recents[0] };
  }

  async confirm(message: string, detail: string, action: string): Promise<boolean> {
    const options = { message, detail, buttons: [action, 'Cancel'], defaultId: 1, cancelId: 1 };
    return (await dialog.showMessageBox(this.window, { ...options, type: 'question' })).response === 0;
  }

  setBusy(isBusy: boolean): void {
    if (isBusy) this.blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    if (isBusy || this.blocker === undefined) return;
    powerSaveBlocker.stop(this.blocker);
    this.blocker = undefined;
    this.showProgress(-1);
  }

  showProgress(share: number): void {
    if (!this.window.isDestroyed()) this.window.setProgressBar(share);
  }

  /** For a user who is looking elsewhere. */
  notify(title: string, body: string): void {
    if (!this.window.isDestroyed() && !this.window.isFocused() && Notification.isSupported())
      new Notification({ title, body }).show();
  }
}
