import type { Bridge } from '../../src-main/ipc/contract';

/** All that the page can do outside itself. */
export const bridge = (window as unknown as { linchpin: Bridge }).linchpin;
