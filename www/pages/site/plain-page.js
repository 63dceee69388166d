/**
 * Selects the page's own script in a page of release e533e5a or earlier, whose addresses had no hashes.
 * It matches nothing in a current page, or in someone else's page that loads coin-puzzle.js.
 */
export const PLAIN_PAGE_SCRIPT = 'link[href="pages/site.css"]~script[src="coin-puzzle.js"]~script[src^="pages/"]';
