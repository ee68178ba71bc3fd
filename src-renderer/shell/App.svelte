<script lang="ts">
  import icon from '../../resources/icon.svg';
  import Experiments from '../experiments/Experiments.svelte';
  import History from '../history/History.svelte';
  import FilterDialog from '../import/FilterDialog.svelte';
  import ImportDialog from '../import/ImportDialog.svelte';
  import ExportDialog from '../result/ExportDialog.svelte';
  import Start from '../start/Start.svelte';
  import { app, type Page } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
  import Jobs from './Jobs.svelte';
  import Notices from './Notices.svelte';
  import WorkbenchPage from './WorkbenchPage.svelte';

  const pages: [Page, string][] = [
    ['workbench', 'Workbench'],
    ['history', 'History'],
    ['experiments', 'Experiments'],
    ['help', 'Help'],
  ];
  for (const [page] of pages) app.onCommand(page, () => (app.page = page));
  for (const how of ['pause', 'stop'] as const) app.onCommand(how, () => app.state.active && bridge.halt(how));
  app.onCommand('filter', () => app.workbench && ([app.page, app.isFilterOpen] = ['workbench', true]));
  app.onCommand('undo', () =>
    document.activeElement instanceof HTMLInputElement ? document.execCommand('undo') : app.workbench?.undo(),
  );
</script>

<svelte:head><title>{app.workbench ? `${app.workbench.opened.summary.name} – ` : ''}Linchpin</title></svelte:head>

<header class="row">
  <img src={icon} alt="" width="22" height="22" />
  <h1>Linchpin</h1>
  <nav class="row">
    {#each pages as [page, title] (page)}
      <button aria-current={app.page === page ? 'page' : undefined} onclick={() => (app.page = page)}>{title}</button>
    {/each}
  </nav>
  <Jobs />
  {#if app.workbench}{#key app.workbench}<ExportDialog workbench={app.workbench} />{/key}{/if}
  <button onclick={() => attempt(bridge.chooseGraph)}>Open…</button>
</header>

{#if app.state.reading}
  <div class="row reading" role="status">
    <span class="clip">Reading {app.state.reading.name}</span>
    <progress class="grow" value={app.state.reading.share} aria-label="Reading"></progress>
    <button onclick={() => bridge.cancelReading()}>Cancel</button>
  </div>
{/if}

<main>
  {#if app.workbench}
    {#key app.workbench}<WorkbenchPage workbench={app.workbench} />{/key}
  {:else if app.page === 'workbench'}
    <Start />
  {/if}
  {#if app.page === 'history'}<History />{/if}
  {#if app.page === 'experiments'}<Experiments />{/if}
  {#if app.page === 'help'}
    {#await import('../help/Help.svelte') then { default: Help }}<Help />{/await}
  {/if}
</main>

{#if app.state.failure || app.isImportOpen}<ImportDialog />{/if}
{#if app.isFilterOpen && app.workbench}<FilterDialog workbench={app.workbench} />{/if}
<Notices />

<style>
  header {
    flex: none;
    height: 46px;
    padding: 0 14px;
    border-bottom: 1px solid var(--line);
    background: var(--panel);
  }
  h1 {
    margin-right: 18px;
    font-size: 15px;
  }
  nav button {
    border-color: transparent;
    background: none;
    color: var(--muted);
  }
  nav button[aria-current] {
    background: var(--tint);
    color: var(--accent);
    font-weight: 600;
  }
  .reading {
    gap: 14px;
    padding: 6px 14px;
    background: var(--tint);
  }
  main {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
