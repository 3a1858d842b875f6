/** A planned feed: its lines, fittings and copper, and its circuit at any frequency. */
package org.anserlin.internal.feed;
