/// <reference lib="dom" />
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { DROP_CHANNEL, EVENT_CHANNEL, REQUEST_CHANNEL, REQUEST_NAMES } from './ipc/channels';
import type { AppEvent, Reply } from './ipc/contract';

const requests = REQUEST_NAMES.map((name) => [
  name,
  async (payload: unknown): Promise<unknown> => {
    const reply: Reply = await ipcRenderer.invoke(REQUEST_CHANNEL, name, payload);
    if ('error' in reply) throw new Error(reply.error);
    return reply.result;
  },
]);

contextBridge.exposeInMainWorld('linchpin', {
  ...Object.fromEntries(requests),
  onEvent: (listener: (event: AppEvent) => void) => void ipcRenderer.on(EVENT_CHANNEL, (_, event) => listener(event)),
});

// The drop is handled here, where the page can neither see nor invent the path.
window.addEventListener('dragover', (event) => event.preventDefault());
window.addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  const path = webUtils ? webUtils.getPathForFile(file) : (file as File & { path: string }).path;
  if (path) void ipcRenderer.invoke(DROP_CHANNEL, path);
});
