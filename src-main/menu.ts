import { dirname, join } from 'node:path';
import { app, Menu, nativeTheme, shell, type MenuItemConstructorOptions } from 'electron';
import { defaultHome } from '../src-solver/runs/home';
import type { Desktop } from './desktop';
import type { Command } from './ipc/contract';
import type { Handlers } from './ipc/gateway';
import { preferences } from './preferences';

export function installMenu(desktop: Desktop, handlers: Handlers): void {
  const separator = { type: 'separator' } as const;
  const command = (label: string, accelerator: string, name: Command): MenuItemConstructorOptions => ({
    id: name,
    label,
    accelerator,
    click: () => desktop.send({ type: 'command', command: name }),
  });
  const recents = preferences.value.recents.map((file, index) => ({
    label: file.replaceAll('&', '&&'),
    click: () => void handlers.openListed({ list: 'recents', index }),
  }));
  const themes = (['system', 'light', 'dark'] as const).map((theme): MenuItemConstructorOptions => ({
    id: theme,
    label: theme[0].toUpperCase() + theme.slice(1),
    type: 'radio',
    checked: preferences.value.theme === theme,
    click: () => preferences.update({ theme: (nativeTheme.themeSource = theme) }),
  }));
  const licences = join(app.isPackaged ? process.resourcesPath : dirname(__dirname), 'licences');
  const template: MenuItemConstructorOptions[] = [
    ...(process.platform === 'darwin' ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        { id: 'open', label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => void handlers.chooseGraph(undefined) },
        {
          id: 'openFolder',
          label: 'Open Folder…',
          accelerator: 'CmdOrCtrl+Shift+O',
          click: () => void handlers.chooseFolder(undefined),
        },
        { id: 'recents', label: 'Open Recent', enabled: recents.length > 0, submenu: recents },
        {
          id: 'close',
          label: 'Close Graph',
          accelerator: 'CmdOrCtrl+W',
          click: () => void handlers.closeGraph(undefined),
        },
        separator,
        command('Filter…', 'CmdOrCtrl+L', 'filter'),
        command('Open a Solution…', 'CmdOrCtrl+Shift+K', 'compare'),
        command('Export…', 'CmdOrCtrl+E', 'export'),
        separator,
        { role: 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('Undo', 'CmdOrCtrl+Z', 'undo'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        separator,
        command('Find a Node', 'CmdOrCtrl+F', 'search'),
      ],
    },
    {
      label: '&Run',
      submenu: [
        command('Solve', 'CmdOrCtrl+Enter', 'solve'),
        command('Pause', 'CmdOrCtrl+P', 'pause'),
        command('Stop', 'CmdOrCtrl+.', 'stop'),
      ],
    },
    {
      label: '&View',
      submenu: [
        command('Workbench', 'CmdOrCtrl+1', 'workbench'),
        command('History', 'CmdOrCtrl+2', 'history'),
        command('Experiments', 'CmdOrCtrl+3', 'experiments'),
        separator,
        command('Before or After', 'CmdOrCtrl+B', 'toggleView'),
        command('Zoom to Fit', 'CmdOrCtrl+Shift+F', 'fit'),
        separator,
        { label: 'Theme', submenu: themes },
        ...(['zoomIn', 'zoomOut', 'resetZoom', 'reload', 'togglefullscreen'] as const).map((role) => ({ role })),
      ],
    },
    {
      label: '&Help',
      submenu: [
        command('Guide', 'F1', 'help'),
        separator,
        { label: 'Show the History Folder', click: () => void shell.openPath(defaultHome()) },
        { id: 'licences', label: 'Show the Licences', click: () => void shell.openPath(licences) },
        { label: 'About Linchpin', click: () => app.showAboutPanel() },
      ],
    },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
