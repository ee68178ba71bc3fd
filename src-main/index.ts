import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, nativeTheme } from 'electron';
import { VERSION } from '../src-solver/basics/version';
import { defaultHome } from '../src-solver/runs/home';
import { Desktop } from './desktop';
import { createHandlers } from './handlers';
import { openGateway } from './ipc/gateway';
import { fileAmong } from './launch-argument';
import { installMenu } from './menu';
import { declarePageScheme } from './page';
import { preferences } from './preferences';
import { createWindow } from './window';
import { Workspace } from './workspace';

/** Closing the window quits, and quitting asks first while that would end a solve or lose an answer. */
function guardQuitting(desktop: Desktop, { queue }: Workspace): void {
  let mayQuit = false;
  let isAsking = false;
  desktop.window.on('close', async (event) => {
    if (mayQuit || (!queue.active && queue.unsaved.size === 0)) return;
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    const isAgreed = await (queue.unsaved.size > 0
      ? desktop.confirm('A run could not be saved.', 'Unless you have exported its answer, quitting loses it.', 'Quit')
      : desktop.confirm(
          'A solve is running.',
          'It will be paused, and you can resume it from the history.',
          'Pause and Quit',
        ));
    isAsking = false;
    if (!isAgreed) return;
    await queue.halt('pause');
    mayQuit = true;
    app.quit();
  });
}

/** An AppImage's own launcher drops the sandbox, without a word, where the system denies it. Root never has one. */
function warnIfUnsandboxed(desktop: Desktop): void {
  if (!app.commandLine.hasSwitch('no-sandbox') || process.getuid?.() === 0) return;
  const cure = process.env.APPIMAGE ? ' This system denies it to an AppImage; the tar.gz package can have it.' : '';
  const text = `Linchpin is running without Chromium's sandbox.${cure}`;
  console.error(text);
  desktop.tell('warning', text);
}

let open = (file: string): void => void app.whenReady().then(() => setImmediate(() => open(file)));

function start(): void {
  nativeTheme.themeSource = preferences.value.theme;
  app.setAboutPanelOptions({ applicationName: 'Linchpin', applicationVersion: VERSION });
  const desktop = new Desktop(createWindow());
  const { window } = desktop;
  const workspace = new Workspace(desktop, () => installMenu(desktop, handlers));
  const handlers = createHandlers(workspace, desktop);
  open = (file) => void workspace.openFile(file);
  openGateway(
    handlers,
    ({ sender, senderFrame }) => sender === window.webContents && senderFrame === sender.mainFrame,
    open,
  );
  installMenu(desktop, handlers);
  guardQuitting(desktop, workspace);
  warnIfUnsandboxed(desktop);
  const openArgument = (argv: string[], folder: string): void => {
    try {
      const file = fileAmong(argv, folder, app.getAppPath());
      if (file) open(file);
    } catch (error) {
      desktop.tell('error', (error as Error).message);
    }
  };
  app.on('second-instance', (_, argv, folder) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    openArgument(argv, folder);
  });
  openArgument(process.argv, process.cwd());
}

try {
  // One app per history, so that its queue has one owner.
  mkdirSync(join(defaultHome(), 'app'), { recursive: true });
  app.setPath('userData', join(defaultHome(), 'app'));
} catch {
  // With a history that cannot be written, Electron keeps its usual folder.
}

// Windows ties notifications and the task bar's button to this id, which is the appId of electron-builder.yml.
if (process.platform === 'win32') app.setAppUserModelId('org.linchpin.app');

declarePageScheme();
// Current Chromium draws WebGL in software only when told that it may; the page holds no foreign content.
app.commandLine.appendSwitch('enable-unsafe-swiftshader');
app.on('open-file', (event, file) => {
  event.preventDefault();
  open(file);
});
// Chromium would refuse WebGL for good after a reset of the GPU.
app.disableDomainBlockingFor3DAPIs();
app.on('window-all-closed', () => app.quit());
if (app.requestSingleInstanceLock()) void app.whenReady().then(start);
else app.quit();
