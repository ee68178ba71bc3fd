<script lang="ts">
  import { tick } from 'svelte';
  import { FIRST_PAGE, htmlOf, PAGES } from './manual';

  let page = $state(FIRST_PAGE);
  let article: HTMLElement;

  async function go(href: string): Promise<void> {
    const [file, anchor] = href.split('#');
    page = file || page;
    await tick();
    const heading = article.querySelector<HTMLElement>(anchor ? `[id="${anchor}"]` : 'h2');
    heading?.focus({ preventScroll: true });
    heading?.scrollIntoView();
  }

  function follow(event: MouseEvent): void {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (!href) return;
    event.preventDefault();
    void go(href);
  }
</script>

<ul aria-label="Pages of the manual">
  {#each PAGES as [file, { title }] (file)}
    <li>
      <button class="link" aria-current={file === page ? 'page' : undefined} onclick={() => go(file)}>{title}</button>
    </li>
  {/each}
</ul>
<div class="page">
  <article bind:this={article} {@attach (element) => element.addEventListener('click', follow)}>
    <!-- The text is the project's own, built in. -->
    <!-- eslint-disable-next-line svelte/no-at-html-tags -->
    {@html htmlOf(page)}
  </article>
</div>

<style>
  ul {
    flex: none;
    width: 220px;
    padding: 14px 10px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  button.link {
    width: 100%;
    padding: 5px 9px;
    border-radius: 6px;
    color: inherit;
    white-space: normal;
  }
  button.link[aria-current] {
    background: var(--tint);
    color: var(--accent);
    font-weight: 600;
  }
  .page {
    scroll-padding-top: 20px;
  }
  article {
    max-width: 820px;
    margin: 0 auto;
    font-size: 14px;
    line-height: 1.55;
    font-variant-numeric: normal;
  }
  article :global {
    :is(h2, h3, h4) {
      margin: 1.4em 0 0.4em;
      outline: none;
      color: inherit;
      font-size: 15px;
      letter-spacing: 0;
      text-transform: none;
    }
    h2 {
      margin-top: 0;
      font-size: 26px;
    }
    h3 {
      font-size: 19px;
    }
    :is(p, ul, table) {
      margin: 0.7em 0;
    }
    ul {
      padding-left: 22px;
      list-style: disc;
    }
    :is(th, td) {
      vertical-align: top;
      white-space: normal;
    }
    a {
      color: var(--accent);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: 6px;
    }
    pre {
      padding: 10px 12px;
      overflow-x: auto;
      border-radius: 6px;
      background: var(--panel);
    }
    code {
      font-size: 12.5px;
    }
  }
</style>
