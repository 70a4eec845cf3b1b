// Two real old engines. Each opens a local page, waits for `window.status` to be "done", and gives what the page logged.
import { spawnSync } from 'node:child_process';
import { devNull } from 'node:os';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

function run(command, args) {
  // PhantomJS cannot read the configuration of a current OpenSSL, and needs none.
  const env = {
    ...process.env,
    OPENSSL_CONF: devNull,
    QT_QPA_PLATFORM: command === 'wkhtmltopdf' ? 'offscreen' : undefined,
  };
  const { error, stdout, stderr } = spawnSync(command, args, {
    env,
    encoding: 'utf8',
    timeout: 20_000,
    maxBuffer: 2 ** 26,
  });
  return `${stdout ?? ''}${stderr ?? ''}${error ?? ''}`;
}

const WKHTMLTOPDF = [
  '--enable-local-file-access',
  '--debug-javascript',
  '--no-stop-slow-scripts',
  '--window-status',
  'done',
];

export const ENGINES = {
  phantomjs: (page) => run(process.env.PHANTOMJS ?? 'phantomjs', [here('phantom.cjs'), page]),
  wkhtmltopdf: (page) => run('wkhtmltopdf', [...WKHTMLTOPDF, page, devNull]),
};
