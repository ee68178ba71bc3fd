import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BrowserWindow, nativeTheme, session } from 'electron';

const PAGE_FOLDER = join(__dirname, '../renderer');
/** A page that keeps crashing is not reloaded in a tight loop. */
const RELOAD_AFTER_MS = 500;

export function resourcePath(...parts: string[]): string {
  return join(__dirname, '../../resources', ...parts);
}

/** The page gets its own files and nothing else: no network, no other file, no permission. */
function sealSession(): void {
  const ownFiles = decodeURIComponent(pathToFileURL(PAGE_FOLDER).href).toLowerCase();
  const isOwn = (url: string): boolean =>
    /^(blob|data|devtools):/.test(url) || decodeURIComponent(url).toLowerCase().startsWith(`${ownFiles}/`);
  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwn(url) }));
  defaultSession.setPermissionRequestHandler((_, __, answer) => answer(false));
  defaultSession.setSpellCheckerLanguages([]);
}

export function createWindow(): BrowserWindow {
  sealSession();
  const window = new BrowserWindow({
    width: 1360,
    height: 860,
    minWidth: 1000,
    minHeight: 620,
    title: 'Linchpin',
    icon: resourcePath('icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14171c' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
    },
  });
  const { webContents } = window;
  webContents.on('will-navigate', (event) => event.preventDefault());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('render-process-gone', () =>
    setTimeout(() => window.isDestroyed() || webContents.reload(), RELOAD_AFTER_MS),
  );
  void window.loadFile(join(PAGE_FOLDER, 'index.html'));
  return window;
}
