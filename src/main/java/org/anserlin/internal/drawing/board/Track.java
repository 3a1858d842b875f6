package org.anserlin.internal.drawing.board;



/** A straight or an arc of copper, with round ends. */
public record Track(String net, Layer layer, Edge path, double widthMm) {}
