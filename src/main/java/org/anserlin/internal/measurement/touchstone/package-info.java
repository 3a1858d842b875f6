/** Reads Touchstone files of versions 1 and 2, and gives their S-parameters at any frequency and reference. */
package org.anserlin.internal.measurement.touchstone;
