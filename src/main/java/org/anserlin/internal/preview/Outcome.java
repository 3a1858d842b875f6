package org.anserlin.internal.preview;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.anserlin.internal.design.ArrayDesign;

/** A design that can be built, and its view. The view is shared: copy it before changing it. */
public record Outcome(ArrayDesign design, ObjectNode view) {}
