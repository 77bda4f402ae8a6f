import { mediaResolvers } from './media.js';
import { menuResolvers } from './menus.js';
import { pageResolvers } from './pages.js';
import { quickLinkResolvers } from './quick-links.js';

export const contentResolvers = [mediaResolvers, menuResolvers, pageResolvers, quickLinkResolvers];
