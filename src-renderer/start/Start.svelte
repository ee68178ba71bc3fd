<script lang="ts">
  import { app } from '../state/app.svelte';
  import { bridge } from '../state/bridge';
  import { attempt } from '../state/notices.svelte';
</script>

<div class="page">
  <div class="stack start">
    <p class="headline">Where is your network weakest?</p>
    <p class="muted lead">
      Linchpin finds the failures that cut off most supply, whom to vaccinate, and what splits a network.
    </p>
    <div class="drop">
      <div class="row">
        <button class="primary" onclick={() => attempt(bridge.chooseGraph)}>Open a graph…</button>
        <button onclick={() => attempt(bridge.chooseFolder)}>Open a folder…</button>
      </div>
      <p>or drop a file, a folder or a zip anywhere in this window</p>
      <p class="muted small">
        Edge lists, CSV, Excel, GraphML, GEXF, GML, Pajek, DOT, DIMACS, METIS, Matrix Market, SIF, CX, UCINET, JSON
      </p>
      <p class="muted small">
        EPANET, MATPOWER, PyPSA, PSS/E, pandapower, GTFS, TNTP, OpenStreetMap, GeoJSON, Shapefiles, GeoPackage
      </p>
    </div>
    <h2>Samples</h2>
    <ul class="samples">
      {#each app.state.samples as { title, description, credit }, index (title)}
        <li>
          <button onclick={() => bridge.openListed({ list: 'samples', index })}>
            <strong>{title}</strong>
            <span>{description}</span>
            <span class="muted credit">{credit}</span>
          </button>
        </li>
      {/each}
    </ul>
    {#if app.state.recents.length > 0}
      <h2>Recent files</h2>
      <ul>
        {#each app.state.recents as file, index (file)}
          <li>
            <button class="link clip" onclick={() => bridge.openListed({ list: 'recents', index })}>{file}</button>
          </li>
        {/each}
      </ul>
    {/if}
  </div>
</div>

<style>
  .start {
    max-width: 920px;
    margin: 1vh auto 0;
  }
  .headline {
    font-size: 26px;
    font-weight: 700;
  }
  .lead {
    font-size: 15px;
  }
  h2 {
    margin-top: 8px;
  }
  .drop {
    display: grid;
    gap: 8px;
    justify-items: center;
    margin-top: 14px;
    padding: 22px;
    border: 1.5px dashed var(--edge);
    border-radius: 12px;
  }
  .drop button {
    height: 36px;
    padding: 0 22px;
  }
  .samples {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 12px;
  }
  .samples button {
    display: flex;
    flex-direction: column;
    gap: 3px;
    width: 100%;
    height: 100%;
    padding: 10px 14px;
    border-radius: 10px;
    background: var(--panel);
    text-align: left;
    white-space: normal;
  }
  .credit {
    margin-top: auto;
    font-size: 11px;
  }
</style>
