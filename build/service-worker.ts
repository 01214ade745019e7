import { Serwist, type PrecacheEntry } from 'serwist';

/** The build puts the list of the site's files here, each with a hash of its content. */
declare const self: { readonly __SW_MANIFEST: PrecacheEntry[] };

// A new version is fetched whole, and then waits until every tab of the old one is closed. So no page ever
// loads a part of another version, and none is reloaded during a lesson.
new Serwist({
  precacheEntries: self.__SW_MANIFEST,
  // A learning platform may add parameters to the address.
  precacheOptions: { ignoreURLParametersMatching: [/^/] },
  skipWaiting: false,
  clientsClaim: true,
}).addEventListeners();
