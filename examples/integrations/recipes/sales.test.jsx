import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Sales } from './sales.jsx';

test('shows the units of the bar under the pointer', async () => {
  const { container } = render(<Sales />);
  await waitFor(() => expect(container.querySelectorAll('.recharts-rectangle')).toHaveLength(3));
  const bar = container.querySelectorAll('.recharts-rectangle')[1];

  const { x, y, width, height } = bar.getBoundingClientRect();
  await userEvent.pointer({ target: bar, coords: { clientX: x + width / 2, clientY: y + height / 2 } });

  expect((await screen.findByRole('status')).textContent).toBe('Febunits : 300');
});

test('follows the width of its container', async () => {
  const { container } = render(<Sales />);
  const chart = await screen.findByRole('application');
  expect(chart.getBoundingClientRect().width).toBe(window.innerWidth - 16);

  container.style.width = '400px';

  await waitFor(() => expect(chart.getBoundingClientRect().width).toBe(400));
});
