<script lang="ts" module>
  export interface Line {
    readonly label: string;
    readonly colour: string;
    readonly values: (number | null)[];
    readonly dash?: number[];
  }
</script>

<script lang="ts">
  import UPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { formatNumber } from '../../src-solver/graph/wording';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { app } from '../state/app.svelte';

  interface Props {
    label: string;
    xs: number[];
    lines: Line[];
    formatX: (x: number) => string;
    /** A value holds until the next, as the best so far does. */
    isStepped?: boolean;
    onPick?: (index: number) => void;
  }

  /** Values that span more than this factor get a logarithmic axis. */
  const WIDE_RANGE = 8;

  const { label, xs, lines, formatX, isStepped = false, onPick }: Props = $props();
  let holder: HTMLDivElement;
  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<UPlot>();
  let hovered = $state<number>();

  const isLogarithmic = $derived.by(() => {
    const values = lines.flatMap((line) => line.values.filter((value) => value !== null));
    return isStepped && Math.min(...values) > 0 && Math.max(...values) > WIDE_RANGE * Math.min(...values);
  });
  const styles = $derived(JSON.stringify(lines.map(({ colour, dash }) => ({ stroke: colour, dash }))));
  const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

  $effect(() => {
    const { muted, line } = paletteOf(app.isDark);
    const axis = { stroke: muted, font: '11px system-ui', grid: { stroke: line, width: 1 }, ticks: { show: false } };
    const series = (JSON.parse(styles) as UPlot.Series[]).map((style) => ({
      ...style,
      width: style.dash ? 1.5 : 2.5,
      spanGaps: true,
      paths: isStepped ? UPlot.paths.stepped?.({ align: 1 }) : undefined,
      points: { show: !isStepped && !style.dash, size: 8 },
    }));
    const options: UPlot.Options = {
      width: 100,
      height: 100,
      padding: [8, 18, 0, 0],
      legend: { show: false },
      series: [{}, ...series.map(({ paths, ...rest }) => (paths ? { ...rest, paths } : rest))],
      cursor: { y: false, drag: { x: false, y: false } },
      scales: { x: { time: false }, y: { distr: isLogarithmic ? 3 : 1 } },
      axes: [
        { ...axis, size: 24, space: 80, values: (_, ticks) => ticks.map(formatX) },
        {
          ...axis,
          size: 58,
          space: 26,
          values: (_, ticks) => ticks.map((tick) => (tick === null ? '' : compact.format(tick))),
        },
      ],
      hooks: { setCursor: [({ cursor }) => (hovered = cursor.idx ?? undefined)] },
    };
    const made = (plot = new UPlot(options, [[], ...series.map(() => [])], holder));
    made.over.addEventListener('click', () => hovered !== undefined && onPick?.(hovered));
    return () => made.destroy();
  });
  $effect(() => plot?.setSize({ width, height }));
  $effect(() => plot?.setData([xs, ...lines.map(({ values }) => values)]));
</script>

<div class="chart">
  <ul class="row wrap small muted">
    {#each lines as { label, colour, dash, values }, place (place)}
      {@const value = hovered === undefined ? null : (values[hovered] ?? null)}
      <li class="row">
        <svg width="18" height="4" aria-hidden="true">
          <path d="M0 2H18" stroke={colour} stroke-width="3" stroke-dasharray={dash?.join(' ')} />
        </svg>
        {label}{value === null ? '' : `: ${formatNumber(value)}`}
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
    gap: 0 14px;
    padding-left: 58px;
  }
  .plot {
    flex: 1;
    min-height: 0;
    overflow: hidden;
  }
</style>
