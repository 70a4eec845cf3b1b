// The specs that need nothing but a window, and so run in every host and in real browsers.
import animation from './animation.js';
import animationEvents from './animation-events.js';
import bindings from './bindings.js';
import boxes from './boxes.js';
import classes from './classes.js';
import coordinates from './coordinates.js';
import direction from './direction.js';
import embedded from './embedded.js';
import geometryInterfaces from './geometry-interfaces.js';
import labels from './labels.js';
import lengths from './lengths.js';
import lists from './lists.js';
import markup from './markup.js';
import members from './members.js';
import { createPage } from './page.js';
import paths from './paths.js';
import reflection from './reflection.js';
import sheets from './sheets.js';
import style from './style.js';
import text from './text.js';
import transforms from './transforms.js';

export const PAGE = '<!doctype html><html style="overflow:hidden"><head></head><body style="margin:0"></body></html>';

const VALUES = [bindings, classes, transforms, lists, lengths, reflection, members, geometryInterfaces];
const LAYOUT = [
  coordinates,
  boxes,
  paths,
  style,
  text,
  direction,
  embedded,
  labels,
  markup,
  sheets,
  animation,
  animationEvents,
];

export function defineSpecs(window) {
  const page = createPage(window);
  for (const define of [...VALUES, ...LAYOUT]) define(page);
}
