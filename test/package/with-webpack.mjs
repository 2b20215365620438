// Builds the page of vite.html with webpack, as built/webpack.html.

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import webpack from 'webpack';

const [before, script, after] = readFileSync('vite.html', 'utf8').split(/<\/?script.*?>/);
writeFileSync('webpack-entry.js', script);
const output = { path: resolve('built'), filename: 'webpack.js' };
webpack(
  { mode: 'production', entry: './webpack-entry.js', output, optimization: { minimize: false }, performance: false },
  (error, stats) => {
    if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'));
    writeFileSync('built/webpack.html', `${before}<meta charset="utf-8">${after}<script src="webpack.js"></script>`);
  },
);
