// The specs of the option `page` that need nothing but a window, and so run in every host and in real browsers.
// Each file is handed the helpers of spec/dom/page.js. The window is 1024 by 768, and the body has no margin.
import { createPage } from '../dom/page.js';
import boxes from './boxes.js';
import canvas from './canvas.js';
import conditions from './conditions.js';
import containers from './containers.js';
import controls from './controls.js';
import defaultStyles from './default-styles.js';
import flex from './flex.js';
import flow from './flow.js';
import generatedContent from './generated-content.js';
import globals from './globals.js';
import grid from './grid.js';
import inline from './inline.js';
import hitTesting from './hit-testing.js';
import intersectionObserver from './intersection-observer.js';
import libraries from './libraries.js';
import pointing from './pointing.js';
import positioned from './positioned.js';
import resizeObserver from './resize-observer.js';
import resolvedStyle from './resolved-style.js';
import resources from './resources.js';
import scrolling from './scrolling.js';
import styleSheets from './style-sheets.js';
import tables from './tables.js';
import viewport from './viewport.js';

const SPECS = [
  flow,
  positioned,
  generatedContent,
  inline,
  flex,
  grid,
  tables,
  controls,
  defaultStyles,
  styleSheets,
  hitTesting,
  viewport,
  boxes,
  scrolling,
  pointing,
  resolvedStyle,
  canvas,
  conditions,
  containers,
  globals,
  intersectionObserver,
  resizeObserver,
  libraries,
  resources,
];

export function definePageSpecs(window) {
  const page = createPage(window);
  for (const define of SPECS) define(page);
}
