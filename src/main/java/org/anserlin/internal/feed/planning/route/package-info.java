/** Routes of straights and arcs with a wanted length, for cables and printed lines alike. */
package org.anserlin.internal.feed.planning.route;
