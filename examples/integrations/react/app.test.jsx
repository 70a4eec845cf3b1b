// An ordinary suite, which knows nothing of the package. It must pass alike without it and with either level.
import '@testing-library/jest-dom';
import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { IconButton, Tasks } from './app.jsx';

const mocks = globalThis.vi ?? jest;
const MANY = Array.from({ length: 20 }, (_, i) => `Task ${i}`);

afterEach(() => {
  mocks.useRealTimers();
  mocks.restoreAllMocks();
});

test('adds a task by the keyboard', async () => {
  const user = userEvent.setup();
  render(<Tasks />);
  expect(screen.getByRole('button', { name: 'Add' })).toBeDisabled();
  await user.tab();
  expect(screen.getByRole('textbox', { name: 'New task' })).toHaveFocus();
  await user.keyboard('Water the plants{Enter}');
  expect(screen.getByRole('checkbox', { name: 'Water the plants' })).not.toBeChecked();
  expect(screen.getByRole('textbox')).toHaveValue('');
});

test('finds icon buttons by role and by name', () => {
  render(<Tasks initial={MANY} />);
  expect(screen.getAllByRole('button')).toHaveLength(41);
  expect(screen.getAllByRole('img', { name: /^Star/ })).toHaveLength(20);
  const [, remove] = within(screen.getAllByRole('listitem')[3]).getAllByRole('button');
  expect(remove).toHaveAccessibleName('Remove Task 3');
});

test('removes tasks by a click on the icon', async () => {
  const user = userEvent.setup();
  render(<Tasks initial={MANY} />);
  for (const name of MANY.slice(0, 3)) await user.click(screen.getByRole('img', { name: `Remove ${name}` }));
  await waitFor(() => expect(screen.getAllByRole('listitem')).toHaveLength(17));
  expect(await screen.findByRole('alert')).toHaveTextContent('Removed Task 2');
});

test('sees the styles of CSS-in-JS', async () => {
  const user = userEvent.setup();
  render(<Tasks initial={['Sweep']} />);
  expect(screen.getByText('Nothing to do')).not.toBeVisible();
  expect(screen.getByRole('img', { name: 'Star Sweep' })).toBeVisible();
  expect(screen.getByRole('img', { name: 'Star Sweep' })).toHaveStyle({ width: '16px' });
  expect(screen.getByRole('button', { name: 'Add' })).toHaveStyle('padding: 4px 8px; color: rgb(0, 0, 0)');
  await user.click(screen.getByRole('checkbox'));
  expect(screen.getByRole('listitem')).toHaveStyle({ display: 'flex', textDecorationLine: 'line-through' });
  await user.click(screen.getByRole('button', { name: 'Remove Sweep' }));
  expect(screen.getByText('Nothing to do')).toBeVisible();
});

test('hides its message after three seconds, and leaves no timer', () => {
  mocks.useFakeTimers();
  render(<Tasks initial={['Sweep']} />);
  fireEvent.click(screen.getByRole('button', { name: 'Remove Sweep' }));
  expect(mocks.getTimerCount()).toBe(1);
  act(() => mocks.advanceTimersByTime(2999));
  expect(screen.getByRole('alert')).toBeInTheDocument();
  act(() => mocks.advanceTimersByTime(1));
  expect(screen.queryByRole('alert')).toBeNull();
  expect(mocks.getTimerCount()).toBe(0);
});

test('keeps to its snapshot', () => {
  const { asFragment } = render(<IconButton icon="remove" label="Close" />);
  expect(asFragment()).toMatchInlineSnapshot(`
    <DocumentFragment>
      <button
        class="css-1e7wnpc"
        type="button"
      >
        <svg
          role="img"
          style="stroke-width: 2;"
          viewBox="0 0 24 24"
        >
          <title>
            Close
          </title>
          <path
            d="M5 5l14 14M19 5L5 19"
          />
        </svg>
      </button>
    </DocumentFragment>
  `);
});

test('believes a mock of a box, and logs nothing', async () => {
  const logs = ['warn', 'error'].map((level) => mocks.spyOn(console, level));
  mocks.spyOn(Element.prototype, 'getBoundingClientRect').mockReturnValue({ width: 120, height: 40 });
  render(<Tasks initial={['Sweep']} />);
  await userEvent.hover(screen.getByRole('img', { name: 'Star Sweep' }));
  expect(screen.getByRole('img', { name: 'Star Sweep' }).getBoundingClientRect().width).toBe(120);
  for (const log of logs) expect(log).not.toHaveBeenCalled();
});
