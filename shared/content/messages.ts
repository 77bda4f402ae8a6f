import type { MediaChange } from './input.js';

/** Pages, tags, menus and QuickLinks are saved as sections of a store file. */
export interface ContentCommands {
  addMedia(input: MediaChange & { fileKey: string; contentType: string; bytes: number }): void;
  updateMedia(input: MediaChange): void;
  deleteMedia(input: { id: string }): { droppedFile: string };
  deleteCmsPage(input: { slug: string }): void;
  deleteTag(input: { slug: string }): void;
  deleteMenu(input: { code: string }): void;
  deleteQuickLink(input: { code: string }): void;
}
