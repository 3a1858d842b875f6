package org.anserlin.internal.feed;

import org.anserlin.internal.geometry.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A straight or a circular arc of a line's centreline, in the array's coordinates.
 *
 * @param mid the point halfway along an arc; null for a straight
 */
public record RouteSegment(Vec3 start, @Nullable Vec3 mid, Vec3 end) {}
