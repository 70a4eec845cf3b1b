// Which algorithm lays out a form control. https://html.spec.whatwg.org/multipage/rendering.html#widgets
import type { Algorithm, Box } from '../box.js';
import { buttonAround } from './button.js';
import { fieldsetAlgorithmOf } from './fieldset.js';
import { BLANK, inputAlgorithmOf } from './inputs.js';
import { selectAlgorithmOf } from './select.js';
import { TEXT_AREA } from './text-fields.js';

/** `usual` is the one for the box's `display`, and null leaves it to that. */
export function controlAlgorithmOf(box: Box, usual: Algorithm): Algorithm | null {
  switch (box.node?.htmlTag) {
    case 'button':
      return buttonAround(usual);
    case 'fieldset':
      return fieldsetAlgorithmOf(box);
    case 'input':
      return inputAlgorithmOf(box, usual);
    case 'select':
      return selectAlgorithmOf(box);
    case 'textarea':
      return TEXT_AREA;
    case 'meter':
    case 'progress':
      return BLANK;
    default:
      return null;
  }
}
