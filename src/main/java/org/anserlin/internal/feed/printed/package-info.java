/**
 * The parts of a printed feed, each with its dimensions and its circuit model. They know nothing of where they stand.
 * Lines lie on the back of the board, bare of solder mask, and the front copper is their ground.
 */
package org.anserlin.internal.feed.printed;
