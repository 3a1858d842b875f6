/** A script that simulates the design in openEMS, with the geometry as data. */
package org.anserlin.internal.export.openems;
