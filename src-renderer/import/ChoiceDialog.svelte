<script lang="ts">
  import type { OpenChoice } from '../../src-solver/formats/columns/quantity';
  import { sentenceOf } from '../state/notices.svelte';
  import { withoutFlags } from './advice';

  interface Props {
    title: string;
    choice: Pick<OpenChoice, 'question' | 'choices'>;
    onchoose: (value: string) => void;
    oncancel: () => void;
  }

  const { title, choice, onchoose, oncancel }: Props = $props();
</script>

<dialog {@attach (dialog) => dialog.showModal()} {oncancel} aria-labelledby="choice-title">
  <div class="stack">
    <h3 id="choice-title">{title}</h3>
    <p>{sentenceOf(new Error(withoutFlags(choice.question)))}</p>
    {#each choice.choices as { value, title } (value)}
      <button type="button" class="option clip" onclick={() => onchoose(value)}>{title}</button>
    {/each}
    <div class="row">
      <span class="grow"></span>
      <button type="button" onclick={oncancel}>Cancel</button>
    </div>
  </div>
</dialog>

<style>
  dialog {
    width: 460px;
  }
  .option {
    text-align: left;
  }
</style>
