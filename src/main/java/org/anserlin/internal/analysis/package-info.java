/** The whole array: patterns, refinement and tolerances. */
package org.anserlin.internal.analysis;
