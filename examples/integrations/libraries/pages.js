// Unmodified libraries in pages, with no mocks. `exports` is bundled, and `run` is sent to the page as text.
const REACT = "export { createElement as h } from 'react'; export { createRoot } from 'react-dom/client';";

const FLEX = `<div style="display:flex;width:800px;height:360px">
  <div style="width:200px"></div><div id="host" style="flex:1;min-width:0;position:relative"></div></div>`;
const GRID = `<div style="display:grid;grid-template:360px/2fr 1fr;width:900px;margin:20px">
  <div id="host" style="min-width:0;position:relative"></div></div>`;

/** `shows` is a selector for what proves that the library has done its work. */
export const PAGES = {
  'Recharts follows its container, and shows a tooltip': {
    exports: `${REACT} export * from 'recharts';`,
    markup: FLEX,
    shows: '.recharts-tooltip-item',
    async run({ h, createRoot, ...R }, { host, rows, settle, resize, hover }) {
      const still = { isAnimationActive: false };
      const parts = [h(R.XAxis, { dataKey: 'name' }), h(R.YAxis), h(R.Legend), h(R.Tooltip, still)];
      const chart = h(R.BarChart, { data: rows }, ...parts, h(R.Bar, { dataKey: 'sales', ...still }));
      createRoot(host).render(h(R.ResponsiveContainer, null, chart));
      await settle();
      await resize(700);
      await hover(480, 150);
    },
  },
  'nivo follows its container, and shows a tooltip': {
    exports: `${REACT} export { ResponsiveBar } from '@nivo/bar';`,
    markup: GRID,
    shows: '#host strong',
    async run({ h, createRoot, ResponsiveBar }, { host, rows, settle, resize, hover }) {
      const margin = { left: 60, bottom: 40 };
      createRoot(host).render(
        h(ResponsiveBar, { data: rows, keys: ['sales'], indexBy: 'name', animate: false, margin }),
      );
      await settle();
      await resize(750);
      await hover(300, 250);
    },
  },
  'billboard.js fits its axes, and shows a tooltip': {
    exports: "export { bb, bar } from 'billboard.js';",
    sheet: 'billboard.js/dist/billboard.css',
    markup: GRID,
    shows: '.bb-tooltip',
    async run({ bb, bar }, { host, rows, settle, hover }) {
      const data = { type: bar(), json: rows, keys: { x: 'name', value: ['sales', 'costs'] } };
      bb.generate({ bindto: host, data, transition: { duration: 0 }, axis: { x: { type: 'category' } } });
      await settle();
      await hover(320, 250);
    },
  },
  'Frappe Gantt scrolls, and a task is dragged': {
    exports: "export { default as Gantt } from 'frappe-gantt';",
    sheet: 'frappe-gantt/dist/frappe-gantt.css',
    markup: GRID,
    shows: '#host[data-moved]',
    async run({ Gantt }, { host, settle, drag }) {
      const tasks = [{ id: 'a', name: 'A long design phase', start: '2024-01-02', end: '2024-01-04', progress: 0 }];
      const on_date_change = () => (host.dataset.moved = '');
      new Gantt(host, tasks, { scroll_to: 'start', infinite_padding: false, today_button: false, on_date_change });
      await settle();
      await drag('.bar', 50, 0);
    },
  },
  'bpmn-js wraps labels, fits its view, and a task is dragged': {
    exports: "export { default as Modeler } from 'bpmn-js/lib/Modeler';",
    sheet: 'bpmn-js/dist/assets/diagram-js.css',
    markup: FLEX,
    shows: '[data-element-id=task].selected',
    async run({ Modeler }, { host, drag }) {
      const modeler = new Modeler({ container: host });
      await modeler.createDiagram();
      const modeling = modeler.get('modeling');
      const start = modeler.get('elementRegistry').get('StartEvent_1');
      const task = modeling.appendShape(start, { type: 'bpmn:Task', id: 'task' }, { x: 340, y: 120 });
      modeling.updateLabel(task, 'Check the order against the stock list');
      modeler.get('canvas').zoom('fit-viewport', 'auto');
      await drag('[data-element-id=task]', 60, 90);
    },
  },
  'maxGraph sizes a cell to its HTML label, and it is dragged': {
    exports: "export { Graph } from '@maxgraph/core';",
    markup: GRID,
    shows: 'rect[stroke-dasharray]',
    async run({ Graph }, { host, drag }) {
      const graph = new Graph(host);
      graph.setHtmlLabels(true);
      graph.updateCellSize(graph.insertVertex({ value: 'Sized <b>to fit</b>', position: [50, 50], size: [10, 10] }));
      await drag('rect', 60, 90);
    },
  },
  'markmap lays out HTML labels, and fits them': {
    exports: "export { Markmap } from 'markmap-view';",
    markup: FLEX,
    shows: '.markmap-node td',
    async run({ Markmap }, { host, settle }) {
      host.innerHTML = '<svg style="width:100%;height:100%"></svg>';
      const contents = ['A <b>long</b> branch that has to wrap at some point', '<table><td>a</td><td>bcd</td></table>'];
      const map = Markmap.create(host.firstChild, { duration: 0, maxWidth: 160 });
      await map.setData({ content: 'Root', children: contents.map((content) => ({ content, children: [] })) });
      await map.fit();
      await settle();
    },
  },
  'Leaflet is panned, and places a tooltip': {
    exports: "export * from 'leaflet';",
    sheet: 'leaflet/dist/leaflet.css',
    markup: FLEX,
    shows: '.leaflet-map-pane[style*="-80px"]',
    async run(L, { host, drag }) {
      const map = L.map(host, { inertia: false, attributionControl: false, zoomControl: false }).setView([60, 10], 13);
      L.circleMarker([60.002, 10.01]).addTo(map).bindTooltip('Ferry', { permanent: true, direction: 'top' });
      await drag('#host', -80, 40);
    },
  },
  'Floating UI flips a tooltip as its shape scrolls away': {
    exports: "export * from '@floating-ui/dom';",
    markup: GRID,
    shows: '[data-side=bottom]',
    async run({ autoUpdate, computePosition, flip, shift }, { host, one, settle }) {
      host.innerHTML = `<div style="height:200px;overflow:auto;position:relative;border:3px solid">
        <svg width="500" height="600"><circle cx="40" cy="150" r="10"/></svg>
        <p style="position:absolute;width:max-content;margin:0;padding:4px">A tooltip for a point</p></div>`;
      const [circle, tooltip] = [one('circle'), one('p')];
      const options = { placement: 'top', middleware: [flip({ crossAxis: false }), shift()] };
      autoUpdate(circle, tooltip, async () => {
        const { x, y, placement } = await computePosition(circle, tooltip, options);
        Object.assign(tooltip.style, { left: `${x}px`, top: `${y}px` });
        tooltip.dataset.side = placement;
      });
      await settle();
      host.firstChild.scrollTop = 130;
      await settle();
    },
  },
  'interact.js keeps a drag inside its svg, and finds the drop zone': {
    exports: "export { default as interact } from 'interactjs';",
    markup: FLEX,
    shows: 'rect.dropped',
    async run({ interact }, { host, one, drag }) {
      host.innerHTML =
        '<svg height="300"><rect x="200" y="100" width="100" height="99"/><circle cx="50" cy="50" r="20"/></svg>';
      const { cx, cy } = one('circle');
      const move = ({ dx, dy }) =>
        ([cx.baseVal.value, cy.baseVal.value] = [cx.baseVal.value + dx, cy.baseVal.value + dy]);
      interact('rect').dropzone({ ondrop: ({ target }) => target.classList.add('dropped') });
      interact('circle').draggable({
        modifiers: [interact.modifiers.restrictRect({ restriction: 'parent' })],
        listeners: { move },
      });
      await drag('circle', 244, 100);
    },
  },
};
