import { mount } from 'svelte';
import App from './shell/App.svelte';
import { app } from './state/app.svelte';
import './theme.css';

mount(App, { target: document.body });
void app.connect();
