import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { DROP_CHANNEL, REQUEST_CHANNEL, REQUEST_NAMES, type RequestName } from './channels';
import { REQUESTS, type Payload, type Reply, type Result } from './contract';

export type Handlers = { [Name in RequestName]: (payload: Payload<Name>) => Result<Name> | Promise<Result<Name>> };

/** The one way in from the window: it checks the sender and the payload of every request. */
export function openGateway(
  handlers: Handlers,
  isOurPage: (event: IpcMainInvokeEvent) => boolean,
  onDrop: (file: string) => void,
): void {
  ipcMain.handle(REQUEST_CHANNEL, async (event, name: unknown, payload: unknown): Promise<Reply> => {
    const known = REQUEST_NAMES.find((each) => each === name);
    const parsed = known && isOurPage(event) ? REQUESTS[known].safeParse(payload) : undefined;
    if (!known || !parsed?.success) return { error: `the request "${String(name)}" was refused as malformed` };
    try {
      return { result: await handlers[known](parsed.data as never) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  ipcMain.handle(DROP_CHANNEL, (event, file: unknown) => {
    if (isOurPage(event)) onDrop(z.string().min(1).parse(file));
  });
}
