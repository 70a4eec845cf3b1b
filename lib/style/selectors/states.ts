// The pseudo-classes that take no argument, and are no matter of position.
// https://html.spec.whatwg.org/multipage/semantics-other.html#pseudo-classes
import { DOCUMENT_NODE, isElement } from '../../dom/tree.js';
import { focusedElementsOf } from '../../dom/shadow-trees.js';
import { table } from '../../syntax/syntax.js';
import { attributeOf, probe, type Subject, type Witness } from './selector.js';

type Test = (subject: Subject, witness: Witness) => boolean;

const has = (subject: Subject, name: string, witness: Witness): boolean => attributeOf(subject, name, witness) !== null;

const among =
  (tags: RegExp, test: Test): Test =>
  (subject, witness) =>
    tags.test(subject.localName) && test(subject, witness);

const not =
  (test: Test): Test =>
  (subject, witness) =>
    !test(subject, witness);

const withAttribute =
  (name: string): Test =>
  (subject, witness) =>
    has(subject, name, witness);

/** No host reports a change of these, so each is read again for every measurement. */
const state =
  (read: (control: Partial<HTMLInputElement & HTMLOptionElement> & Element) => unknown): Test =>
  (subject, witness) =>
    probe('state', subject, witness, () => !!read(subject.element));

const focus =
  (test: (focused: Element, element: Element) => boolean): Test =>
  (subject, witness) =>
    !subject.isInstance &&
    probe('focus', subject, witness, () =>
      focusedElementsOf(subject.element.ownerDocument).some((focused) => test(focused, subject.element)),
    );

const isDisabled: Test = (subject, witness) => {
  let inLegend = false;
  for (let each: Subject | null = subject; each; inLegend = each.htmlTag === 'legend', each = each.treeParent) {
    const counts = each === subject || each.htmlTag === 'optgroup' || (each.htmlTag === 'fieldset' && !inLegend);
    if (counts && has(each, 'disabled', witness)) return true;
  }
  return false;
};

const isWritable: Test = (subject, witness) =>
  FIELDS.test(subject.localName)
    ? !has(subject, 'readonly', witness) && !isDisabled(subject, witness)
    : /^(|true|plaintext-only)$/i.test(attributeOf(subject, 'contenteditable', witness) ?? 'false');

function isEmpty({ firstChild }: Element): boolean {
  for (let child = firstChild; child; child = child.nextSibling) {
    if (isElement(child) || (child.nodeName === '#text' && child.nodeValue)) return false;
  }
  return true;
}

const isRoot: Test = ({ element, isInstance }) => !isInstance && element.parentNode?.nodeType === DOCUMENT_NODE;
const isLink = among(/^(a|area)$/, (link, witness) => has(link, 'href', witness) || has(link, 'xlink:href', witness));
const isFocused = focus((focused, element) => focused === element);

const CONTROLS = /^(button|input|select|textarea|optgroup|option|fieldset)$/;
const FIELDS = /^(input|textarea)$/;
const VALIDATED = /^(input|select|textarea)$/;

/** Nothing here has a pointer over it, a history, or a top layer. */
const NEVER =
  'hover active visited fullscreen modal popover-open autofill -webkit-autofill -webkit-full-screen picture-in-picture ' +
  'user-valid user-invalid in-range out-of-range playing paused current past future -webkit-drag window-inactive';

export const STATES = table<Test>({
  ...Object.fromEntries(NEVER.split(' ').map((name) => [name, () => false])),
  root: isRoot,
  scope: isRoot,
  empty: (subject, witness) => probe('children', subject, witness, () => isEmpty(subject.element)),
  link: isLink,
  'any-link': isLink,
  '-webkit-any-link': isLink,
  target: (subject, witness) =>
    has(subject, 'id', witness) &&
    state(({ id, ownerDocument }) => ownerDocument.location?.hash === `#${id}`)(subject, witness),
  focus: isFocused,
  'focus-visible': isFocused,
  'focus-within': focus((focused, element) => element.contains(focused)),
  disabled: among(CONTROLS, isDisabled),
  enabled: among(CONTROLS, not(isDisabled)),
  required: among(VALIDATED, withAttribute('required')),
  optional: among(VALIDATED, not(withAttribute('required'))),
  'read-write': isWritable,
  'read-only': not(isWritable),
  open: among(/^(details|dialog)$/, withAttribute('open')),
  default: (subject, witness) => has(subject, subject.htmlTag === 'option' ? 'selected' : 'checked', witness),
  checked: among(
    /^(input|option)$/,
    state((control) => control.checked ?? control.selected ?? control.hasAttribute('checked')),
  ),
  indeterminate: among(
    /^(input|progress)$/,
    state((control) => (control.localName === 'input' ? control.indeterminate : !control.hasAttribute('value'))),
  ),
  'placeholder-shown': among(
    FIELDS,
    state((field) => !field.value && field.hasAttribute('placeholder')),
  ),
  valid: among(
    VALIDATED,
    state((control) => control.validity?.valid !== false),
  ),
  invalid: among(
    VALIDATED,
    state((control) => control.validity?.valid === false),
  ),
  defined: (subject, witness) =>
    !subject.htmlTag.includes('-') ||
    state(({ localName, ownerDocument }) => ownerDocument.defaultView?.customElements?.get(localName))(
      subject,
      witness,
    ),
});
