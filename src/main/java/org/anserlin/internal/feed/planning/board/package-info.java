/** Lays out microstrip lines, dividers and loads on the back of the ground plane. */
package org.anserlin.internal.feed.planning.board;
