<script lang="ts">
  import type { ElementKind } from '../../src-solver/damage/problem';
  import type { Graph } from '../../src-solver/graph/graph';
  import {
    conditionNames,
    conditionText,
    OPERATORS,
    parseCondition,
    type Condition,
  } from '../../src-solver/network/conditions';
  import { sampleOf } from './samples';
  import { conditionsOf } from './typed';

  interface Props {
    label: string;
    graph: Graph;
    of: ElementKind;
    /** A condition on each line. */
    value: string | undefined;
  }

  const SIGNS = { '=': '=', '!=': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' };

  let { label, graph, of, value = $bindable() }: Props = $props();
  const id = $props.id();
  /** A new one counts once it has a value. */
  let draft = $state.raw<Condition>();
  const names = $derived(conditionNames(graph, of === 'nodes' ? 'nodes' : 'links'));
  const conditions = $derived(conditionsOf(value).map(parseCondition));

  function change(place: number, part: Partial<Condition>): void {
    const changed = { ...(conditions[place] ?? draft), ...part };
    const isDraft = place === conditions.length;
    if (isDraft) draft = changed.value === '' ? changed : undefined;
    if (changed.value !== '') write([...conditions.slice(0, place), changed, ...conditions.slice(place + 1)]);
    else if (!isDraft) {
      remove(place);
      draft = changed;
    }
  }

  function remove(place: number): void {
    if (place === conditions.length) draft = undefined;
    else write(conditions.filter((_, other) => other !== place));
  }

  function write(all: Condition[]): void {
    value = all.map(conditionText).join('\n');
  }

  /** Another attribute needs another value, and numbers are most often bounded from below. */
  function nameChosen(name: string): Condition {
    return { name, operator: sampleOf(graph, of, name).isNumeric ? '>=' : '=', value: '' };
  }
</script>

<div class="stack conditions" role="group" aria-label={label}>
  <div class="row">
    <span class="grow">{label}</span>
    <button type="button" class="link" disabled={Boolean(draft)} onclick={() => (draft = nameChosen(names[0]))}>
      Add a condition
    </button>
  </div>
  {#each draft ? [...conditions, draft] : conditions as { name, operator, value }, place (place)}
    {@const sample = sampleOf(graph, of, name)}
    <div class="row">
      <select
        class="grow"
        aria-label="Attribute"
        value={name}
        onchange={({ currentTarget }) => change(place, nameChosen(currentTarget.value))}
      >
        {#each names.includes(name) ? names : [name, ...names] as each (each)}<option>{each}</option>{/each}
      </select>
      <select
        aria-label="Comparison"
        value={operator}
        onchange={({ currentTarget }) => change(place, { operator: currentTarget.value as Condition['operator'] })}
      >
        {#each OPERATORS as each (each)}<option value={each}>{SIGNS[each]}</option>{/each}
      </select>
      <input
        class="grow"
        aria-label="Value"
        list="{id}-{place}"
        placeholder={sample.hint}
        {value}
        onchange={({ currentTarget }) => change(place, { value: currentTarget.value.trim() })}
      />
      <datalist id="{id}-{place}">
        {#each sample.values as each (each)}<option>{each}</option>{/each}
      </datalist>
      <button type="button" class="link" aria-label="Delete the condition" onclick={() => remove(place)}>×</button>
    </div>
  {/each}
</div>

<style>
  .conditions {
    gap: 4px;
  }
</style>
