// A long grid is mostly a list: its items flow into implicit rows, with lines between them that no item crosses. The rows
// between two such cuts are sized and filled as a grid of their own, in the columns of the whole, so layout can resume.
import type { Span } from '../../style/grid-properties.js';
import { edgeOf } from '../alignment.js';
import type { Box, Content, Frame, OutOfFlow, Placed } from '../box.js';
import { takesWidthFromHeight } from '../dependence.js';
import { LONG, resumableFold } from '../resume.js';
import { MAX_SIZE } from '../units.js';
import { lengthOf, type OwnAxis } from './axis.js';
import { gridBaselineOf, type Positioned } from './baselines.js';
import { ItemContributor, type Measure } from './contributions.js';
import { flowsIntoRows, isList, lastCutOf } from './cuts.js';
import { GridSizer } from './sizing.js';
import { ANY_ROOM, Grid, type Rooms } from './structure.js';
import { sumOf, type Contributions } from './track.js';

/** The largest contributions of the items that span the same columns. */
interface Demand extends Record<keyof Contributions, number> {
  readonly span: Span;
}

interface Survey {
  /** The number of items before the last cut. */
  readonly closed: number;
  readonly demands: ReadonlyMap<string, Demand>;
  readonly hasHeightDependentItem: boolean;
  /** It goes with the survey, so a grid that is no longer a list does not hold on to its old rows. */
  readonly stackPass: ReturnType<typeof resumableFold<Stack>>;
}

interface Stack {
  readonly closed: number;
  readonly closedOutOfFlow: number;
  /** Of the last cut, from the top of the content box. */
  readonly top: number;
  readonly children: readonly Placed[];
  readonly outOfFlow: readonly OutOfFlow[];
  readonly content: Content;
}

type AddItems = (frame: Frame, grid: Grid, top: number) => Positioned[];

const newSurvey = (): Survey => ({
  closed: 0,
  demands: new Map(),
  hasHeightDependentItem: false,
  stackPass: resumableFold(),
});

const NO_STACK: Stack = { closed: 0, closedOutOfFlow: 0, top: 0, children: [], outOfFlow: [], content: { height: 0 } };

const surveyPass = resumableFold<Survey | null>();

/** Adds a grid of the items from the survey's last cut on. `width` is the content box's. */
function extendSurvey(survey: Survey, grid: Grid, width: number | null, measure: Measure): Survey | null {
  if (!isList(grid, !survey.closed)) return null;
  grid.own('row')!.initialize(null);
  grid.own('column')!.initialize(width);
  // Before the first cut, an item that chooses its row may still move the others.
  const demands = new Map(survey.closed ? survey.demands : []);
  let { hasHeightDependentItem } = survey;
  for (const placed of grid.items) {
    const item = new ItemContributor(placed, 'column', measure);
    const isAsked = item.tracks.some((track) => track.isIntrinsic || (track.max === 'flex' && width === null));
    if (takesWidthFromHeight(placed.item.box)) {
      if (isAsked) return null;
      hasHeightDependentItem = true;
    }
    const span = placed.area.column;
    const key = `${span.start}-${span.end}`;
    const most = (name: keyof Contributions): number =>
      isAsked ? Math.max(demands.get(key)?.[name] ?? 0, item[name]()) : 0;
    demands.set(key, {
      span,
      minimum: most('minimum'),
      minContent: most('minContent'),
      maxContent: most('maxContent'),
    });
  }
  return { ...survey, closed: survey.closed + lastCutOf(grid, !survey.closed).count, demands, hasHeightDependentItem };
}

export class RowByRow {
  readonly columns: OwnAxis;

  private constructor(
    private readonly box: Box,
    private readonly items: readonly Box[],
    private readonly rooms: Rooms,
    private readonly measure: Measure,
    private readonly survey: Survey,
  ) {
    const spans = Array.from(survey.demands.values(), ({ span }) => span);
    this.columns = new Grid(box, rooms, undefined, []).axisFor('column', spans);
  }

  /** Gives null for a grid that is no such list. */
  static of(box: Box, items: readonly Box[], rooms: Rooms, measure: Measure): RowByRow | null {
    const { style } = box;
    const { size, min, max } = rooms.column;
    const flows = flowsIntoRows(style);
    const survey = surveyPass(
      items,
      [style, size, min, max],
      flows && items.length >= LONG ? newSurvey() : null,
      (last, _, to) =>
        last &&
        extendSurvey(
          last,
          new Grid(box, rooms, undefined, items.slice(last.closed, to), { isImplicit: last.closed > 0 }),
          size,
          measure,
        ),
    );
    return survey && new RowByRow(box, items, rooms, measure, survey);
  }

  /** `available` is as `GridSizer.sizeAxis` takes it. */
  sizeColumns(available: number): OwnAxis {
    const { columns } = this;
    const { size, min } = this.rooms.column;
    columns.initialize(size);
    if (columns.isSized) return columns;
    const contributors = Array.from(this.survey.demands.values(), ({ span, minimum, minContent, maxContent }) => ({
      tracks: columns.tracksIn(span),
      span: span.end - span.start,
      minimum: () => minimum,
      minContent: () => minContent,
      maxContent: () => maxContent,
    }));
    columns.size(contributors, available, min);
    columns.align(size);
    return columns;
  }

  /** Fills the frame. Gives null, and leaves it empty, where the rows would share out or be aligned in its height. */
  layOut(frame: Frame, addItems: AddItems): Content | null {
    const { box, rooms, survey } = this;
    this.sizeColumns(frame.contentWidth);
    const definite = rooms.row.size;
    let stack = this.stack(frame, Infinity, addItems);
    const used = frame.contentHeightFor(stack.content.height);
    let holds = used === stack.content.height && used === (definite ?? used) && used >= rooms.row.min;
    if (!holds && edgeOf(box.style.get('align-content').position, 'height', box) === 'start') {
      // Rows that overflow a definite height stay at their base sizes.
      if (definite !== null) stack = this.stack(frame, 0, addItems);
      const { height } = stack.content;
      const isSizedOnce =
        definite === null
          ? !survey.hasHeightDependentItem && frame.contentHeightFor(0) !== frame.contentHeightFor(Infinity)
          : frame.contentHeightFor(height) === definite;
      holds = isSizedOnce && height >= Math.max(used, rooms.row.min);
    }
    holds &&= stack.content.height < MAX_SIZE / 2;
    frame.children = holds ? stack.children.slice() : [];
    frame.outOfFlow = holds ? stack.outOfFlow.slice() : [];
    return holds ? stack.content : null;
  }

  /** The rows are at their growth limits if `available` is infinite, and at their base sizes if it is zero. */
  private stack(frame: Frame, available: number, addItems: AddItems): Stack {
    const { box, items, rooms, columns, survey } = this;
    const { width, inset } = frame;
    const tracks = `${[...survey.demands.keys()].join()} ${columns.signature}`;
    const inputs = [box.style, tracks, available, width, inset.left, inset.right, inset.top];
    return survey.stackPass(
      items,
      inputs,
      NO_STACK,
      ({ closed, closedOutOfFlow, top, children, outOfFlow, content }, _, to) => {
        const grid = new Grid(box, rooms, undefined, items.slice(closed, to), { isImplicit: closed > 0, columns });
        const sizer = new GridSizer(grid, this.measure);
        sizer.sizeAxis('row', ANY_ROOM, available);
        sizer.settleBaselines();
        frame.children = children.slice(0, closed);
        frame.outOfFlow = outOfFlow.slice(0, closedOutOfFlow);
        const added = addItems(frame, grid, top);
        const cut = lastCutOf(grid, !closed);
        const open = added.slice(cut.count);
        const { row } = grid.axes;
        return {
          closed: to - open.length,
          closedOutOfFlow: frame.outOfFlow.length - sumOf(open, ({ fragment }) => fragment.outOfFlow.length),
          top: top + row.startOf(cut.line),
          children: frame.children,
          outOfFlow: frame.outOfFlow,
          content: {
            height: top + lengthOf(row),
            firstBaseline: closed ? content.firstBaseline : inset.top + gridBaselineOf(added, 'start'),
            lastBaseline: inset.top + top + gridBaselineOf(added, 'end'),
          },
        };
      },
    );
  }
}
