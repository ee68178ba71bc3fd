<script lang="ts">
  import type { Result } from '../../src-main/ipc/contract';
  import type { NumberKind, NumberRequest, NumbersOrChoice } from '../../src-main/ipc/shapes';
  import ChoiceDialog from '../import/ChoiceDialog.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import type { Field } from './fields';
  import type { HeldNumbers } from './held';

  interface Props {
    label: string;
    kind: NumberKind;
    grouping?: NumberRequest['grouping'];
    /** What holds without numbers. */
    plain: string;
    fields: Field[];
    numbers: HeldNumbers | undefined;
  }

  let { label, kind, grouping = 'merged', plain, fields, numbers = $bindable() }: Props = $props();
  /** Numbers that wait for the user's word, with what was said so far. */
  let asked = $state.raw<Extract<NumbersOrChoice, { question: string }> & { name: string; request: NumberRequest }>();
  const attributes = $derived(fields.filter(({ isNumeric }) => isNumeric).map(({ name }) => name));

  function take(reply: Result<'chooseNumbers'>, request: NumberRequest): void {
    // The user may have turned from nodes to edges meanwhile.
    if (!reply || request.kind !== kind || request.grouping !== grouping) return;
    const { name, read } = reply;
    if ('question' in read) asked = { name, request, ...read };
    else numbers = { name, asked: optionsOf(request, name), ...read };
  }

  function optionsOf({ attribute, options }: NumberRequest, name: string): HeldNumbers['asked'] {
    const { column, decimalMark, missing } = options;
    const file = attribute === undefined ? name : undefined;
    if (kind !== 'weights') return { costs: file, costAttribute: attribute, costColumn: column, decimalMark };
    const missingAsZero = missing === 'zero' || undefined;
    return { weights: file, weightAttribute: attribute, weightColumn: column, decimalMark, missingAsZero };
  }

  async function read(request: NumberRequest): Promise<void> {
    asked = undefined;
    await attempt(async () => take(await bridge.readNumbers(request), request));
  }

  async function choose(select: HTMLSelectElement): Promise<void> {
    const choice = select.value;
    const request = { kind, grouping, attribute: attributes[Number(choice)], options: {} };
    if (choice === 'none') numbers = undefined;
    else if (choice === 'file')
      await attempt(async () => take(await bridge.chooseNumbers({ kind, grouping }), request));
    else if (request.attribute !== undefined) await read(request);
    select.value = numbers ? 'current' : 'none';
  }
</script>

{#if asked}
  {@const { name, request, option } = asked}
  <ChoiceDialog
    title="The {kind === 'weights' ? kind : 'costs'} in {name}"
    choice={asked}
    onchoose={(value) => read({ ...request, fileName: name, options: { ...request.options, [option]: value } })}
    oncancel={() => (asked = undefined)}
  />
{/if}

<label>
  {label}
  <select value={numbers ? 'current' : 'none'} onchange={({ currentTarget }) => choose(currentTarget)}>
    <option value="none">{plain}</option>
    <option value="current" hidden={!numbers}>{numbers?.name}</option>
    {#each attributes as name, index (name)}<option value={String(index)}>Attribute: {name}</option>{/each}
    <option value="file">From a file…</option>
  </select>
</label>
