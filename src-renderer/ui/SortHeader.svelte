<script lang="ts" generics="Column extends string">
  import type { Sorting } from './sorting.svelte';

  interface Props {
    sorting: Sorting<Column>;
    column: Column;
    text: string;
    help?: string;
    isNumber?: boolean;
  }

  const { sorting, column, text, help, isNumber = false }: Props = $props();
  const direction = $derived(sorting.column !== column ? undefined : sorting.isRising ? 'ascending' : 'descending');
</script>

<th class:number={isNumber} aria-sort={direction} title={help}>
  <button class="link" onclick={() => sorting.choose(column)}>
    {text}<span aria-hidden="true">{direction ? (sorting.isRising ? ' ↑' : ' ↓') : ''}</span>
  </button>
</th>

<style>
  button.link {
    color: inherit;
  }
</style>
