// The ES5 build, which installs itself.
import { installBuild } from './hosts/install.js';
import { legacyBuild } from './hosts/legacy-build.js';
import { currentWindow } from './hosts/window.js';

const window = currentWindow();
if (window) installBuild(window, legacyBuild);
