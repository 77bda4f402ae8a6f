import { addMedia, deleteMedia, updateMedia } from './media.js';
import { deleteMenu } from './menus.js';
import { deleteCmsPage } from './pages.js';
import { deleteQuickLink } from './quick-links.js';
import { deleteTag } from './tags.js';

export const contentHandlers = {
  addMedia,
  deleteCmsPage,
  deleteMedia,
  deleteMenu,
  deleteQuickLink,
  deleteTag,
  updateMedia,
};
