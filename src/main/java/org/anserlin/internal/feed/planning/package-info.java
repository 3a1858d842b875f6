/** Phases an array and lays out its feed, in cable or on a board. */
package org.anserlin.internal.feed.planning;
