import { defineConfig } from 'vite';

// Hence needs no plug-in or setting. This lets the site be served from any folder.
export default defineConfig({ base: './' });
