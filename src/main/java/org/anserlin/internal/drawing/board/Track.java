package org.anserlin.internal.drawing.board;

import org.anserlin.internal.drawing.Edge;

/** A straight or an arc of copper, with round ends. */
public record Track(String net, Layer layer, Edge path, double widthMm) {}
