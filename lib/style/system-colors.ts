// As Chromium has them in a light theme. https://drafts.csswg.org/css-color/#css-system-colors
import { table } from '../syntax/syntax.js';

const NAMES = {
  '#000':
    'buttonborder buttontext canvastext fieldtext marktext activeborder captiontext inactiveborder infotext menutext ' +
    'threeddarkshadow threedhighlight threedlightshadow threedshadow windowframe windowtext',
  '#fff':
    'accentcolortext canvas field highlighttext selecteditemtext activecaption appworkspace background ' +
    'inactivecaption infobackground menu scrollbar window',
  '#efefef': 'buttonface buttonhighlight buttonshadow threedface',
  '#808080': 'graytext inactivecaptiontext',
  '#00e': 'linktext -webkit-link',
  '#551a8b': 'visitedtext',
  '#f00': 'activetext',
  '#ff0': 'mark',
  '#0075ff': 'accentcolor',
  '#0041c6cc': 'highlight',
  '#1967d2': 'selecteditem',
  '#101010': '-webkit-focus-ring-color',
};

export const SYSTEM_COLORS = table<string>(
  Object.fromEntries(Object.entries(NAMES).flatMap(([color, names]) => names.split(' ').map((name) => [name, color]))),
);
