<script lang="ts">
  import { capitalised } from '../../src-solver/basics/format';
  import type { ElementKind } from '../../src-solver/damage/problem';
  import type { Graph } from '../../src-solver/graph/graph';
  import { OPTIONS, type OptionName } from '../../src-solver/question/question';
  import Conditions from './Conditions.svelte';
  import { fieldsOf } from './fields';

  interface Props {
    name: OptionName;
    /** Empty for the default. */
    value: string | undefined;
    graph?: Graph;
    remove?: ElementKind;
    /** A switch that is on unless the user says otherwise. */
    isUsuallyOn?: boolean;
  }

  let { name, value = $bindable(), graph, remove = 'nodes', isUsuallyOn = false }: Props = $props();
  const spec = $derived(OPTIONS[name]);
  const choices = $derived.by(() => {
    if (spec.type === 'choice') return spec.choices;
    if (spec.type !== 'attribute' || !graph) return undefined;
    return fieldsOf(graph, spec.of === 'elements' ? remove : spec.of).map((field) => field.name);
  });
  const help = $derived(capitalised(spec.help));
</script>

{#if spec.type === 'switch'}
  <label class="row" title={help}>
    <input
      type="checkbox"
      bind:checked={
        () => (value ? value === 'true' : isUsuallyOn), (isOn) => (value = isOn === isUsuallyOn ? '' : String(isOn))
      }
    />
    {spec.label}
  </label>
{:else if spec.type === 'conditions' && graph}
  <Conditions label={spec.label} {graph} of={spec.of === 'elements' ? remove : spec.of} bind:value />
{:else if choices}
  <label title={help}>
    {spec.label}
    <select bind:value={() => value ?? '', (chosen) => (value = chosen)}>
      <option value="">{spec.type === 'attribute' ? 'None' : 'Default'}</option>
      {#each choices as choice (choice)}<option>{choice}</option>{/each}
    </select>
  </label>
{:else}
  <label title={help}>
    {spec.label}
    <input bind:value />
  </label>
{/if}
