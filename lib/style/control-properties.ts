// https://drafts.csswg.org/css-ui/#appearance-switching and https://drafts.csswg.org/css-forms/#field-sizing
import { keyword } from './property.js';

export const CONTROL_PROPERTIES = {
  appearance: keyword(
    'none auto button checkbox listbox menulist menulist-button meter progress-bar radio searchfield textarea textfield',
  ),
  'field-sizing': keyword('fixed content'),
};
