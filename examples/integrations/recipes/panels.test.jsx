import { render, screen } from '@testing-library/react';
import { Plain, Scoped, Utilities } from './panels.jsx';

test.each([
  ['a plain file', Plain, [320, 160]],
  ['a CSS module', Scoped, [300, 120]],
  ['Tailwind', Utilities, [376, 256]],
])('is sized by %s', (_, Component, size) => {
  render(<Component />);
  const { offsetWidth, offsetHeight } = screen.getByTestId('panel');
  expect([offsetWidth, offsetHeight]).toEqual(size);
});
