<script lang="ts">
  import { STUDIES, STUDY_KINDS, type StudyKind } from '../../src-solver/studies/list';
  import type { Form } from './form.svelte';

  const { form }: { form: Form } = $props();

  function wordsOf(kind: StudyKind): { title: string; detail: string } | undefined {
    const { offer } = STUDIES[kind];
    return (form.offer.isRemedy && offer?.remedy) || offer;
  }
</script>

<fieldset class="stack">
  <legend><h2>Find</h2></legend>
  <div class="row wrap">
    {#each STUDY_KINDS.filter(wordsOf) as kind (kind)}
      <label class="choice" title={wordsOf(kind)?.detail}>
        <input type="radio" name="study" checked={kind === form.study} onchange={() => form.chooseStudy(kind)} />
        {wordsOf(kind)?.title}
      </label>
    {/each}
  </div>
  <p class="muted small">{wordsOf(form.study)?.detail}</p>
</fieldset>

<style>
  fieldset,
  .row {
    gap: 4px;
  }
  legend {
    margin-bottom: 6px;
  }
  label {
    display: block;
    flex: auto;
    padding: 3px 4px;
    text-align: center;
    font-size: 12px;
  }
</style>
