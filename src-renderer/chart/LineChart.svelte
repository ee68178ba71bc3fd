<script lang="ts" module>
  import type { Line as PlainLine } from '../../src-solver/svg/charts';

  export interface Line extends PlainLine {
    /** Stands in the key in place of the value under the pointer. */
    readonly note?: string;
  }
</script>

<script lang="ts">
  import UPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { formatNumber } from '../../src-solver/basics/format';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { spansWidely } from '../../src-solver/svg/charts';
  import { FIRST_SECONDS, timeLabel, timeRange, timeTicks } from '../../src-solver/svg/time-axis';
  import { app } from '../state/app.svelte';

  interface Props {
    label: string;
    xs: number[];
    lines: Line[];
    /** The xs are seconds, on a logarithmic axis. */
    isTimed?: boolean;
    /** A value holds until the next, as the best so far does. */
    isStepped?: boolean;
    /** However far the values fall, because the area under them counts. */
    isLinear?: boolean;
    /** The x of an upright line. */
    marker?: number;
    onPick?: (index: number) => void;
    onDrag?: (x: number) => void;
  }

  const [THIN, THICK] = [1.5, 2.5];

  const {
    label,
    xs,
    lines,
    isTimed = false,
    isStepped = false,
    isLinear = false,
    marker,
    onPick,
    onDrag,
  }: Props = $props();
  let holder: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<UPlot>();
  let hovered = $state<number>();

  const isLogarithmic = $derived(isStepped && !isLinear && spansWidely(lines));
  const styles = $derived(
    JSON.stringify(
      lines.map(({ colour, dash, isBound }) => ({ stroke: colour, dash, width: dash || isBound ? THIN : THICK })),
    ),
  );
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

  $effect(() => {
    const { muted, line } = paletteOf(app.isDark);
    const axis = { stroke: muted, font: '11px system-ui', grid: { stroke: line, width: 1 }, ticks: { show: false } };
    const series = (JSON.parse(styles) as UPlot.Series[]).map((style) => ({
      ...style,
      spanGaps: true,
      paths: isStepped ? UPlot.paths.stepped?.({ align: 1 }) : undefined,
      points: { show: !isStepped && style.width === THICK, size: 8 },
    }));
    const options: UPlot.Options = {
      width: 100,
      height: 100,
      padding: [8, 18, 0, 0],
      legend: { show: false },
      series: [{}, ...series.map(({ paths, ...rest }) => (paths ? { ...rest, paths } : rest))],
      cursor: { y: false, drag: { x: false, y: false } },
      scales: {
        x: { time: false, ...(isTimed && { distr: 3, range: (_, first, last) => timeRange(first, last) }) },
        y: { distr: isLogarithmic ? 3 : 1, ...(!isTimed && { range: (_, __, most) => [0, 1.05 * most || 1] }) },
      },
      axes: [
        {
          ...axis,
          size: 24,
          space: 80,
          ...(isTimed && { splits: (_, __, first, last) => timeTicks(first, last), filter: (_, ticks) => ticks }),
          values: (_, ticks) => ticks.map(isTimed ? timeLabel : formatNumber),
        },
        {
          ...axis,
          size: 48,
          space: 26,
          values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : compact.format(tick))),
        },
      ],
      hooks: { setCursor: [({ cursor }) => (hovered = cursor.idx ?? undefined)] },
    };
    const made = (plot = new UPlot(options, [[], ...series.map(() => [])], holder));
    made.over.addEventListener('click', () => hovered !== undefined && onPick?.(hovered));
    if (onDrag) followDrags(made);
    return () => made.destroy();
  });
  $effect(() => plot?.setSize({ width, height }));
  $effect(() =>
    plot?.setData([
      isTimed ? xs.map((x) => Math.max(FIRST_SECONDS, x)) : xs,
      ...lines.map(({ values }) => xs.map((_, index) => values[index] ?? null)),
    ]),
  );
  $effect(() => {
    if (!plot || marker === undefined || xs.length < 2) return;
    const line = plot.over.appendChild(document.createElement('div'));
    line.className = 'marker';
    line.style.left = `${(100 * (marker - xs[0])) / (xs[xs.length - 1] - xs[0])}%`;
    return () => line.remove();
  });

  function followDrags(made: UPlot): void {
    const { over } = made;
    const follow = ({ pointerId, clientX }: PointerEvent): void => {
      if (over.hasPointerCapture(pointerId)) onDrag?.(made.posToVal(clientX - over.getBoundingClientRect().left, 'x'));
    };
    over.style.cursor = 'ew-resize';
    over.style.touchAction = 'none';
    over.addEventListener('pointermove', follow);
    over.addEventListener('pointerdown', (event) => {
      if (event.button === 0) over.setPointerCapture(event.pointerId);
      follow(event);
    });
  }
</script>

<div class="chart">
  <ul class="row wrap small muted">
    {#each lines as { label, colour, dash, values, note, isBound }, place (place)}
      {@const value = hovered === undefined ? null : (values[hovered] ?? null)}
      <li class="row">
        <svg width="18" height="4" aria-hidden="true">
          <path d="M0 2H18" stroke={colour} stroke-width={isBound ? THIN : 3} stroke-dasharray={dash?.join(' ')} />
        </svg>
        {label}{note ? `: ${note}` : value === null ? '' : `: ${formatNumber(value)}`}
      </li>
    {/each}
  </ul>
  <div
    class="plot"
    role="img"
    aria-label={label}
    bind:this={holder}
    bind:clientWidth={width}
    bind:clientHeight={height}
  ></div>
</div>

<style>
  .chart {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  ul {
    gap: 0 11px;
    padding-left: 48px;
  }
  .plot {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
  .plot :global(.marker) {
    position: absolute;
    inset-block: 0;
    width: 2px;
    margin-left: -1px;
    background: var(--removed);
    pointer-events: none;
  }
</style>
