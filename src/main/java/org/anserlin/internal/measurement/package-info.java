/** Measurements in: elements as built, and samples of cable. */
package org.anserlin.internal.measurement;
