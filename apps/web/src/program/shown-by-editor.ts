import { Annotation } from '@codemirror/state';

/** Marks a change that comes from the workspace and not from typing. A lock on lines must let it through. */
export const shownByEditor = Annotation.define<true>();
