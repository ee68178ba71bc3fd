import { execFile, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, copyFileSync, symlinkSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { version } from 'electron/package.json';
import { projectPath, scratchFile, scratchFolder } from '../support/cli';

describe.skipIf(process.platform !== 'linux')("the Linux package's launcher, for a user who is not root,", () => {
  function launch(system: { hasNamespaces: boolean; isRestricted?: boolean; helper?: string }, ...words: string[]) {
    const folder = scratchFolder();
    const programs = {
      'linchpin-bin': 'printf "<%s>" "$@"',
      id: 'echo 1000',
      unshare: String(system.hasNamespaces),
      cat: `echo ${Number(system.isRestricted ?? false)}`,
      grep: '[ "$2" = unconfined ]',
      stat: `echo ${system.helper ?? '1000 755'}`,
      'notify-send': 'true',
    };
    for (const [name, text] of Object.entries(programs))
      chmodSync(scratchFile(name, `#!/bin/sh\n${text}\n`, folder), 0o755);
    copyFileSync(projectPath('scripts/linux-launcher.sh'), join(folder, 'linchpin'));
    const link = join(scratchFolder(), 'link');
    symlinkSync(join(folder, 'linchpin'), link);
    return spawnSync('sh', [link, ...words], { env: { PATH: `${folder}:${process.env.PATH}` }, encoding: 'utf8' });
  }

  it.each([{ hasNamespaces: false }, { hasNamespaces: true, isRestricted: true }])(
    'prints the cure with %j',
    (system) => {
      expect(launch(system)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/sudo chmod 4755 '\/.*\/chrome-sandbox'/),
      });
    },
  );

  it.each([
    [{ hasNamespaces: true }, 'my graph'],
    [{ hasNamespaces: false, helper: '0 4755' }, 'my graph'],
    [{ hasNamespaces: false }, '--no-sandbox'],
  ])('with %j starts the app with %j alone', (system, word) => {
    expect(launch(system, word)).toMatchObject({ status: 0, stdout: `<${word}>` });
  });
});

describe("Electron's download", () => {
  async function serve(listener: RequestListener) {
    const server = createServer(listener).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
  }

  const download = (env: Record<string, string>) =>
    new Promise<{ hasFailed: boolean; stderr: string }>((done) =>
      execFile(
        process.execPath,
        [projectPath('scripts/download-electron.mjs')],
        { env: { electron_config_cache: scratchFolder(), ...env } },
        (error, _, stderr) => done({ hasFailed: error !== null, stderr }),
      ),
    );

  it('shows its progress', async () => {
    const zip = Buffer.alloc(2_000_000);
    const name = `electron-v${version}-${process.platform}-${process.arch}.zip`;
    const sums = `${createHash('sha256').update(zip).digest('hex')} *${name}`;
    const { url } = await serve((request, response) => response.end(request.url!.endsWith('.zip') ? zip : sums));
    expect(await download({ ELECTRON_MIRROR: url, electron_use_remote_checksums: '1' })).toEqual({
      hasFailed: false,
      stderr: expect.stringContaining('100% of 2 MB'),
    });
  });

  it.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('goes through %s, and shows why it failed', async (variable) => {
    const mirror = await serve((_, response) => response.end());
    const proxy = await serve((_, response) => response.end());
    proxy.server.on('connect', (_, socket) => socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n'));
    expect(await download({ ELECTRON_MIRROR: mirror.url.replace('http', 'https'), [variable]: proxy.url })).toEqual({
      hasFailed: true,
      stderr: expect.stringMatching(/The download failed: .*\(407\)/),
    });
  });
});
