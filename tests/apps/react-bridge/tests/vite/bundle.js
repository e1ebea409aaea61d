import { build } from 'vite';

// React's development build, in which StrictMode runs effects twice.
process.env.NODE_ENV = 'development';
await build({ base: './', mode: 'development', logLevel: 'error', build: { minify: false } });
