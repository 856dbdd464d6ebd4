#!/usr/bin/env node
import module from 'node:module';

// Node 22 and later can keep compiled code between runs. That helps only what is imported after this line.
(module as { enableCompileCache?: () => unknown }).enableCompileCache?.();
await import('./main.js');
