<script lang="ts">
  import { formatNumber } from '../../src-solver/basics/format';
  import { elementsOf } from '../../src-solver/damage/elements';
  import { OPTIONS, type OptionName } from '../../src-solver/question/question';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Workbench } from '../state/workbench.svelte';

  const MAX_LISTED = 6;

  const { workbench, name }: { workbench: Workbench; name: OptionName } = $props();
  const { form, graph } = $derived(workbench);
  const role = $derived(name === 'protect' || name === 'force' ? name : undefined);
  const remove = $derived(role ? form.remove : 'nodes');
  const listed = $derived(form.listed(name));
  const absentCount = $derived(form.lists[name]?.absent?.length ?? 0);

  async function load(): Promise<void> {
    const chosen = await bridge.chooseElements({ kind: remove, grouping: form.grouping });
    if (chosen && role) form.assign(role, chosen.elements, chosen.file);
    else if (chosen) form.hold(name, chosen.elements, chosen.file);
  }
</script>

<div role="group" aria-label={OPTIONS[name].label}>
  <div class="row">
    <span class="grow">{OPTIONS[name].label}: {listed.length || 'none'}</span>
    {#if listed.length + absentCount > 0}<button type="button" class="link" onclick={() => form.hold(name, [])}>
        Clear
      </button>{/if}
    <button type="button" class="link" onclick={() => attempt(load)}>File…</button>
  </div>
  <p class="muted small listed" hidden={listed.length === 0}>
    {listed
      .slice(0, MAX_LISTED)
      .map(elementsOf(role ? form.scope : { graph }).label)
      .join(', ')}{listed.length > MAX_LISTED ? ', …' : ''}
  </p>
  {#if !role && listed.length === 0}<p class="muted small">Or select a node, and tick it there.</p>{/if}
  {#if absentCount > 0}<p class="muted small">{formatNumber(absentCount)} more that the filters took out</p>{/if}
</div>

<style>
  .listed {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
