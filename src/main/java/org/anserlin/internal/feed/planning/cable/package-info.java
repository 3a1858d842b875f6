/** Routes cables, and places their fittings, in the space under the ground plane. */
package org.anserlin.internal.feed.planning.cable;
