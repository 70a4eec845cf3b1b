// Unmodified libraries. Each `run` is sent to the page as text, and each `expected` is what Chromium gives.
/* global d3, SVG, joint, mermaid */

const renderMermaid = async (source) => {
  mermaid.initialize({ startOnLoad: false, fontFamily: 'Arial' });
  const { svg } = await mermaid.render('diagram', source);
  return /viewBox="([^"]*)"/.exec(svg)[1].split(' ').map(Number);
};

export const CASES = {
  'd3 interpolates transforms, and measures an axis': {
    script: 'd3/dist/d3.min.js',
    run() {
      const axis = d3
        .select('body')
        .append('svg')
        .append('g')
        .call(d3.axisLeft(d3.scaleLinear([0, 25000], [100, 0])))
        .attr('font-family', 'Arial');
      const { x, width, height } = axis.node().getBBox();
      const halfway = d3.interpolateTransformSvg('translate(0,8)', 'translate(4,0) scale(3)')(0.5);
      return [x, width, height, ...halfway.match(/[\d.]+/g).map(Number)];
    },
    expected: [-39.59, 40.09, 107, 2, 4, 2, 2],
  },
  'SVG.js centers text': {
    script: '@svgdotjs/svg.js/dist/svg.min.js',
    run() {
      const text = SVG()
        .addTo('body')
        .size(300, 200)
        .text('Two\nshort lines')
        .font({ family: 'Arial', size: 18 })
        .center(150, 100);
      const { x, y, width, height } = text.rbox();
      return [x, y, width, height];
    },
    expected: [108.98, 78.3, 82.05, 43.4],
  },
  'JointJS bounds a shape by its label': {
    script: '@joint/core/dist/joint.min.js',
    run() {
      // JointJS needs this, which is no part of SVG, and which jsdom lacks.
      Element.prototype.checkVisibility ??= () => true;
      const model = new joint.dia.Graph({}, { cellNamespace: joint.shapes });
      const paper = new joint.dia.Paper({ el: document.body.appendChild(document.createElement('div')), model });
      const attrs = { label: { text: 'Wider than its shape', fontFamily: 'Arial' } };
      const shape = new joint.shapes.standard.Circle({
        position: { x: 90, y: 30 },
        size: { width: 40, height: 40 },
        attrs,
      }).addTo(model);
      const { x, y, width, height } = shape.findView(paper).getBBox();
      return [x, y, width, height];
    },
    expected: [46.19, 30, 127.83, 40],
  },
  'mermaid wraps the labels of a flowchart': {
    script: 'mermaid/dist/mermaid.min.js',
    run: renderMermaid,
    argument: 'flowchart LR\n a[A label that is long enough to need a second line] -->|and an edge| b{Choice}',
    expected: [0, 0, 519.3, 119.81],
  },
  'mermaid sizes the classes of a class diagram': {
    script: 'mermaid/dist/mermaid.min.js',
    run: renderMermaid,
    argument: 'classDiagram\n Segment <|-- Arc\n Segment : +pointAt(t) Point\n Arc : +number sweep',
    expected: [0, 0, 197.85, 312],
  },
};
