import { join } from 'node:path';
import { BrowserWindow, nativeTheme } from 'electron';
import { PAGE_URL, servePage } from './page';

/** A page that keeps crashing is not reloaded in a tight loop. */
const RELOAD_AFTER_MS = 500;

export function resourcePath(...parts: string[]): string {
  return join(__dirname, '../../resources', ...parts);
}

export function createWindow(): BrowserWindow {
  servePage();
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
  void window.loadURL(PAGE_URL);
  return window;
}
