import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { protocol, session } from 'electron';

/**
 * The page has a scheme of its own, so the folder that the app is installed in is no part of its address. From `file:`,
 * Chromium 114 also deadlocks now and then under a debugger, when it collects the stylesheet.
 */
const SCHEME = 'linchpin';
const ORIGIN = `${SCHEME}://app`;
export const PAGE_URL = `${ORIGIN}/index.html`;

const PAGE_FOLDER = join(__dirname, '../renderer');
const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.wasm': 'application/wasm',
};
/** A worker has the policy of its own file. It may load HiGHS, which the page itself may not. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; connect-src 'self'";

/** Electron takes this only before it is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** The URL's parser has resolved every `..`, and nothing is decoded after it, so no path leaves the folder. */
async function pageFile({ url }: Request): Promise<Response> {
  const { pathname } = new URL(url);
  try {
    const headers = {
      'content-type': MEDIA_TYPES[extname(pathname)] ?? 'application/octet-stream',
      ...(extname(pathname) === '.js' && { 'content-security-policy': WORKER_POLICY }),
    };
    return new Response(await readFile(join(PAGE_FOLDER, pathname)), { headers });
  } catch {
    return new Response(null, { status: 404 });
  }
}

/** The page gets its own files and nothing else: no network, no other file, no permission. */
export function servePage(): void {
  const isOwn = (url: string): boolean => /^(blob|data|devtools):/.test(url) || url.startsWith(`${ORIGIN}/`);
  const { defaultSession } = session;
  protocol.handle(SCHEME, pageFile);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwn(url) }));
  defaultSession.setPermissionRequestHandler((_, __, answer) => answer(false));
  defaultSession.setSpellCheckerLanguages([]);
}
