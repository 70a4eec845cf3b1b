// The work that is timed. Each `prepare` takes a fresh svg and gives the function to time. They are sent to Chromium
// as text, so each stands alone.

export const WORK = {
  'change and measure each path of a world map': (svg, make, paths) => {
    const elements = paths.map(() => svg.appendChild(make('path')));
    return (round) =>
      elements.forEach((path, i) => (path.setAttribute('d', paths[i] + ' '.repeat(round)), path.getBBox()));
  },

  '300 getPointAtLength calls on a path of 100 cubics': (svg, make) => {
    const path = svg.appendChild(make('path'));
    return (round) => {
      path.setAttribute(
        'd',
        `M0 ${round}` + Array.from({ length: 100 }, (_, i) => `c10 ${20 + i} 30 -40 50 ${i % 7}`).join(''),
      );
      for (let i = 0; i < 300; i++) path.getPointAtLength(i * 17);
    };
  },

  '2,000 times: set a transform, getScreenCTM at depth 10': (svg, make) => {
    let inner = svg;
    for (let i = 0; i < 10; i++) {
      (inner = inner.appendChild(make('g'))).setAttribute('transform', `translate(${i} 2) rotate(3)`);
    }
    return () => {
      for (let i = 0; i < 2000; i++) (inner.setAttribute('transform', `translate(${i} 1)`), inner.getScreenCTM());
    };
  },

  '5 times: change one of 2,000 rotated circles, getBBox of their group': (svg, make) => {
    const group = svg.appendChild(make('g'));
    const circles = Array.from({ length: 2000 }, (_, i) => {
      const circle = group.appendChild(make('circle'));
      for (const [name, value] of Object.entries({ cx: i, cy: i % 50, r: 4, transform: `rotate(${i % 360})` })) {
        circle.setAttribute(name, value);
      }
      return circle;
    });
    return (round) => {
      for (let i = 0; i < 5; i++) (circles[i].setAttribute('r', 5 + round), group.getBBox());
    };
  },

  "1,000 times: set a label's text, getBBox": (svg, make) => {
    const text = svg.appendChild(make('text'));
    return (round) => {
      for (let i = 0; i < 1000; i++) ((text.textContent = `Label number ${round}.${i}`), text.getBBox());
    };
  },

  '5,000 times: set a transform, consolidate()': (svg, make) => {
    const group = svg.appendChild(make('g'));
    return () => {
      for (let i = 0; i < 5000; i++) {
        (group.setAttribute('transform', `translate(${i} 2) rotate(30)`), group.transform.baseVal.consolidate());
      }
    };
  },
};

/** The median of five rounds after two to warm up, in ms. No two turns share a round, since Chromium caches parses. */
export function timeWork(document, parent, prepare, paths, turn) {
  const make = (tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const svg = parent.appendChild(make('svg'));
  svg.setAttribute('width', 800);
  svg.setAttribute('height', 600);
  const run = prepare(svg, make, paths);
  const times = [0, 1, 2, 3, 4, 5, 6].map((round) => {
    const start = performance.now();
    run(7 * turn + round);
    return performance.now() - start;
  });
  parent.removeChild(svg);
  return times.slice(2).sort((a, b) => a - b)[2];
}
