import { copyFileSync } from 'node:fs';
import { promisify } from 'node:util';
import webpack from 'webpack';

// React's development build, in which StrictMode runs effects twice.
const stats = await promisify(webpack)({ mode: 'development', devtool: false, entry: './main.js', output: { publicPath: './' } });
if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString());
copyFileSync('index.html', 'dist/index.html');
