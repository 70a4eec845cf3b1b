// The packages of examples/integrations, which `npm ci` there installs.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

export const { resolve } = createRequire(new URL('../../examples/integrations/package.json', import.meta.url));

export const load = (name) => import(pathToFileURL(resolve(name)));
