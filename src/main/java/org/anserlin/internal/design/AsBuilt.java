package org.anserlin.internal.design;

import java.util.List;

/** The elements as they were measured, from which the cables of a re-phased design were cut. */
public record AsBuilt(List<String> measuredIds) {}
