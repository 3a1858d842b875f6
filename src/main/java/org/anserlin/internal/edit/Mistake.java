package org.anserlin.internal.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A problem as a form shows it.
 *
 * @param key of the field that it belongs at; null if there is none
 * @param line in the design file, from 1; 0 if it has none
 * @param fixes the likeliest first; empty where the advice names no change
 */
public record Mistake(@Nullable String key, int line, String message, String advice, List<Fix> fixes) {}
