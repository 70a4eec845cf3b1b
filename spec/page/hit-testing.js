import { expect } from 'chai';
import { each } from '../dom/page.js';
import { block } from './marked-boxes.js';

export default ({ document, html }) =>
  describe('page: what lies under a point', () => {
    it('is found among many shapes, narrow and wide', () => {
      const bars = Array.from({ length: 50 }, (_, i) => `<rect id="n${i}" x="${i * 4}" width="4" height="9"></rect>`);
      html(
        `<svg id="svg" style="display:block">${bars.join('')}<rect id="wide" y="5" width="190" height="9"></rect></svg>`,
      );
      const idsAt = (y) => [2, 102, 198, 250].map((x) => document.elementFromPoint(x, y).getAttribute('id')).join(' ');
      expect([idsAt(2), idsAt(7)]).to.eql(['n0 n25 n49 svg', 'wide wide n49 svg']);
    });

    each(
      [
        [
          'z-index orders positioned boxes',
          '<div id="a" style="width:50px;height:50px;position:absolute;top:0;left:0;z-index:2"></div>' +
            '<div id="b" style="width:50px;height:50px;position:absolute;top:0;left:0;"></div>' +
            '<div id="c" style="width:50px;height:50px;position:absolute;top:0;left:0;z-index:-1"></div>' +
            '<div id="d" style="width:50px;height:50px;"></div>',
          10,
          10,
          'a b d c',
        ],
        [
          'a stacking context keeps its descendants',
          '<div id="a" style="width:50px;height:50px;opacity:.5">' +
            '<div id="b" style="width:50px;height:50px;position:absolute;top:0;left:0;z-index:9"></div></div>' +
            '<div id="c" style="width:50px;height:50px;position:absolute;top:0;left:0;"></div>',
          10,
          10,
          'c b a',
        ],
        [
          'a float is above later blocks',
          '<div id="a" style="width:50px;height:50px;float:left"></div>' +
            '<div id="b" style="width:50px;height:50px;"></div>',
          10,
          10,
          'a b',
        ],
        [
          'flex items go by their order',
          '<div id="a" style="width:50px;height:50px;display:flex">' +
            '<div id="b" style="width:50px;height:50px;flex:none;order:1"></div>' +
            '<div id="c" style="width:50px;height:50px;flex:none;margin-right:-50px"></div></div>',
          10,
          10,
          'b c a',
        ],
        [
          'overflow clips, but not what is positioned from outside',
          '<div id="a" style="width:50px;height:50px;overflow:hidden">' +
            '<div id="b" style="width:50px;height:50px;width:99px"></div>' +
            '<div id="c" style="width:50px;height:50px;position:absolute;top:0;left:0;width:99px"></div></div>',
          70,
          10,
          'c',
        ],
        [
          'a rounded corner is no part of a box',
          '<div id="a" style="width:50px;height:50px;">' +
            '<div id="b" style="width:50px;height:50px;border-radius:50%"></div></div>',
          3,
          3,
          'a',
        ],
        [
          'a transform moves a box',
          '<div id="a" style="width:50px;height:50px;transform:translateX(100px)"></div>',
          110,
          10,
          'a',
        ],
        [
          'a basic shape clips',
          '<div id="a" style="width:50px;height:50px;">' +
            '<div id="b" style="width:50px;height:50px;clip-path:polygon(0 0,100% 0,0 100%)"></div></div>',
          40,
          40,
          'a',
        ],
        [
          'pointer-events and visibility pass a box over',
          '<div id="a" style="width:50px;height:50px;pointer-events:none">' +
            '<div id="b" style="width:50px;height:50px;pointer-events:auto;visibility:hidden">' +
            '<div id="c" style="width:50px;height:50px;visibility:visible"></div></div></div>',
          10,
          10,
          'c',
        ],
        [
          'what is inert is passed over',
          '<div id="a" style="width:50px;height:50px;"><div inert="">' +
            '<div id="b" style="width:50px;height:50px;"></div></div></div>',
          10,
          10,
          'a',
        ],
        [
          'rows are not hit',
          `<table id="a"><tbody id="b"><tr id="c"><td id="d">${block(20, 20)}</td></tr></tbody></table>`,
          10,
          10,
          'd a',
        ],
        [
          'a shape needs paint, unless pointer-events says otherwise',
          '<svg id="s" width="100" height="100" style="display:block">' +
            '<rect id="a" width="50" height="50" fill="none"></rect>' +
            '<rect id="b" width="50" height="50" fill="none" pointer-events="all"></rect>' +
            '<rect id="c" width="50" height="50" ></rect></svg>',
          10,
          10,
          'c b s',
        ],
        [
          'the gap between dashes is no part of a stroke',
          '<svg id="s" width="100" height="100" style="display:block">' +
            '<path id="a" d="M0 10H99" stroke="red" stroke-width="9" stroke-dasharray="20"></path>' +
            '<path id="b" d="M0 10H99" stroke="red" stroke-width="9"></path></svg>',
          30,
          10,
          'b s',
        ],
        [
          'the fill rule leaves a hole',
          '<svg id="s" width="100" height="100" style="display:block">' +
            '<path id="a" fill-rule="evenodd" d="M0 0H60V60H0zM9 9H50V50H9z"></path>' +
            '<path id="b" d="M0 0H60V60H0zM9 9H50V50H9z"></path></svg>',
          30,
          30,
          'b s',
        ],
        [
          'a clipping path cuts a group',
          '<svg id="s" width="100" height="100" style="display:block"><clipPath id="p">' +
            '<circle r="20"></circle></clipPath><g clip-path="url(#p)">' +
            '<rect id="a" width="50" height="50" ></rect></g></svg>',
          30,
          30,
          's',
        ],
        [
          'a use stands for what it brings in',
          '<svg id="s" width="100" height="100" style="display:block"><defs>' +
            '<rect id="a" width="50" height="50" ></rect></defs><use id="b" href="#a" x="40"></use></svg>',
          70,
          10,
          'b s',
        ],
        [
          'a nested viewport clips',
          '<svg id="s" width="100" height="100" style="display:block"><svg width="20" height="20">' +
            '<rect id="a" width="50" height="50" ></rect></svg><svg width="20" height="20" overflow="visible">' +
            '<rect id="b" width="50" height="50" ></rect></svg></svg>',
          30,
          30,
          'b s',
        ],
        [
          'text is hit in the cells of its characters',
          '<svg id="s" width="100" height="100" style="display:block"><text y="30" font-size="30">' +
            '<tspan id="a">. .</tspan></text></svg>',
          11,
          12,
          'a s',
        ],
        [
          'a foreignObject holds boxes',
          '<svg id="s" width="100" height="100" style="display:block">' +
            '<foreignObject id="a" x="20" width="60" height="60">' +
            '<div id="b" style="width:50px;height:50px;"></div></foreignObject></svg>',
          60,
          10,
          'b a s',
        ],
      ],
      (markup, x, y, ids) => {
        html(markup);
        const found = [...document.elementsFromPoint(x, y)];
        expect(
          found
            .map(({ id }) => id)
            .filter(Boolean)
            .join(' '),
        ).to.equal(ids);
        expect(document.elementFromPoint(x, y)).to.equal(found[0]);
      },
    );
  });
