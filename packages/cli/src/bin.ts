#!/usr/bin/env node
import module from 'node:module';

// Node 22.1 and later keep what they compile for the next start. It holds for what is loaded after
// this line, and in this process alone.
module.enableCompileCache?.();
const { main } = await import('./program.ts');

main(process.argv);
