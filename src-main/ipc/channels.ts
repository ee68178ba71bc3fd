/** Every channel between the window and main. The preload exposes one function per request. */
export const REQUEST_NAMES = [
  ...([
    'state',
    'graph',
    'shownRun',
    'chooseGraph',
    'chooseFolder',
    'chooseNodeTable',
    'useAsNodeTable',
    'openListed',
    'previewTable',
    'reread',
    'filter',
    'cancelReading',
    'closeGraph',
  ] as const),
  ...([
    'chooseNumbers',
    'readNumbers',
    'chooseElements',
    'chooseBackdrop',
    'loadLayout',
    'saveLayout',
    'exportAnswer',
    'exportPicture',
  ] as const),
  ...(['submit', 'resume', 'halt', 'dequeue', 'releaseQueue'] as const),
  ...(['listRuns', 'readRun', 'readCurve', 'showRun', 'repeatRun', 'renameRun', 'deleteRun', 'undeleteRun'] as const),
  ...(['listExperiments', 'newExperiment', 'resumeExperiment', 'exportExperiment', 'deleteExperiment'] as const),
] as const;

export type RequestName = (typeof REQUEST_NAMES)[number];

export const REQUEST_CHANNEL = 'linchpin:request';
export const EVENT_CHANNEL = 'linchpin:event';
/** Only the preload sends on it, with the path of a file that was really dropped. */
export const DROP_CHANNEL = 'linchpin:drop';
