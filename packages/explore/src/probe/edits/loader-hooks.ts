// The hooks for Node's loader thread, in the versions that have no others.
import type { InitializeHook, LoadHook } from 'node:module';
import { editedModule, type SourceEditor } from '@mishap/node/internal';
import type { Edit } from '../../command/orders.ts';
import { editorFor } from './editor.ts';

let edit: SourceEditor;

export const initialize: InitializeHook<Edit[]> = (edits) => {
  edit = editorFor(edits);
};

export const load: LoadHook = async (url, context, next) =>
  editedModule(url, await next(url, context), edit);
