<script lang="ts">
  import { capitalised, formatNumber } from '../../src-solver/basics/format';
  import { coloursOf, magnitudesOf, widthsOf, type Classes } from '../../src-solver/layout/classes';
  import { paletteOf } from '../../src-solver/layout/colours';
  import { GLYPHS, inksOf } from '../../src-solver/layout/symbols';
  import { app } from '../state/app.svelte';
  import type { Workbench } from '../state/workbench.svelte';
  import { MAX_MARKED_EDGES } from './edge-marks';
  import { growthAt, MIN_SIZED_RADIUS } from './frame';
  import type { Styling } from './styling.svelte';

  interface Key {
    title: string;
    isLine: boolean;
    entries: { label: string; colour: string; size: number }[];
  }

  const { workbench, styling }: { workbench: Workbench; styling: Styling } = $props();
  const { appearance } = $derived(workbench);
  const palette = $derived(paletteOf(app.isDark));

  /** One key where colour and size tell the same. */
  function keysOf(colour: Classes | undefined, size: Classes | undefined, isLine: boolean): Key[] {
    const pairs = colour?.title === size?.title ? [[colour, size]] : [[colour], [undefined, size]];
    return pairs.flatMap(([colour, size]) => {
      const classes = colour ?? size;
      if (!classes) return [];
      const colours = colour && coloursOf(colour, palette);
      const sizes =
        size && (isLine ? widthsOf(size) : magnitudesOf(size).map((each) => MIN_SIZED_RADIUS * growthAt(each)));
      const entries = classes.labels.map((label, place) => ({
        label,
        colour: colours?.[place] ?? palette.plain,
        size: sizes?.[place] ?? (isLine ? 3 : 4.5),
      }));
      return [{ title: classes.tones ? '' : classes.title, isLine, entries: entries.filter(({ label }) => label) }];
    });
  }

  const keys = $derived([
    ...keysOf(styling.nodeColour, styling.nodeSize, false),
    ...keysOf(styling.linkColour, styling.linkWidth, true),
  ]);
</script>

<div class="row wrap legend" role="group" aria-label="Legend">
  {#if workbench.removed.length > 0}
    <span class="row">
      <svg viewBox="-7 -7 14 14" aria-hidden="true">
        <path
          d={workbench.remove === 'edges' ? 'M0-6L6 0L0 6L-6 0Z' : 'M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0'}
          fill={palette.removed}
        />
      </svg>
      {workbench.offer.isRemedy ? 'chosen' : 'removed'}
      {#if workbench.removedEdges.length > MAX_MARKED_EDGES}
        (at most {formatNumber(MAX_MARKED_EDGES)} are marked; zoom in for the rest)
      {/if}
    </span>
  {/if}
  {#if styling.showsComponents}
    <span class="row">
      <svg viewBox="-7 -7 14 14" aria-hidden="true">
        {#each [0, 1, 2] as hue (hue)}
          <circle
            cx={3.5 * Math.sin(2.1 * hue)}
            cy={1 - 3.5 * Math.cos(2.1 * hue)}
            r="3"
            fill={palette.components[hue]}
          />
        {/each}
      </svg>
      a colour for each part
    </span>
  {/if}
  {#each keys as { title, isLine, entries }, place (place)}
    <span class="row wrap key">
      {#if title}<strong>{capitalised(title)}</strong>{/if}
      {#each entries as { label, colour, size }, place (place)}
        <span class="row">
          <svg viewBox="-7 -7 14 14" aria-hidden="true">
            {#if isLine}<path d="M-7 0H7" stroke={colour} stroke-width={size} />{:else}<circle
                r={size}
                fill={colour}
              />{/if}
          </svg>
          <span class="clip">{label}</span>
        </span>
      {/each}
    </span>
  {/each}
  {#each styling.landmarks as { label, glyph, ink } (label)}
    {@const [fill, stroke] = inksOf(ink, palette)}
    {@const isHidden = appearance.hidden.includes(label)}
    <button
      class="link row"
      class:isHidden
      title={isHidden ? 'Show them' : 'Hide them'}
      onclick={() => appearance.toggle(label)}
    >
      <svg viewBox="-1.5 -1.5 3 3" aria-hidden="true">
        <path d={GLYPHS[glyph]} {fill} {stroke} stroke-width="0.22" />
      </svg>
      {label}
    </button>
  {/each}
</div>

<style>
  .legend {
    gap: 0 10px;
  }
  .legend .row {
    gap: 3px;
  }
  .legend .key {
    display: contents;
  }
  .clip {
    max-width: 140px;
  }
  svg {
    flex: none;
    width: 14px;
    height: 14px;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  button.link {
    color: inherit;
  }
  .isHidden {
    text-decoration: line-through;
  }
</style>
